/**
 */
package org.retroflux.model;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Kernel</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * In place of a body: a linear system that is known by its response. Every sensor reads its output.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Kernel#getImpulseResponse <em>Impulse Response</em>}</li>
 *   <li>{@link org.retroflux.model.Kernel#getStepResponse <em>Step Response</em>}</li>
 *   <li>{@link org.retroflux.model.Kernel#getInput <em>Input</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getKernel()
 * @generated
 */
public interface Kernel extends Geometry, Named {
	/**
	 * Returns the value of the '<em><b>Impulse Response</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The output at the time t after a unit impulse that acted at the time s.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Impulse Response</em>' attribute.
	 * @see #setImpulseResponse(Quantity)
	 * @see org.retroflux.model.RfxPackage#getKernel_ImpulseResponse()
	 * @generated
	 */
	Quantity getImpulseResponse();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Kernel#getImpulseResponse <em>Impulse Response</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Impulse Response</em>' attribute.
	 * @see #getImpulseResponse()
	 * @generated
	 */
	void setImpulseResponse(Quantity value);

	/**
	 * Returns the value of the '<em><b>Step Response</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In place of that, the output at the time t after a unit step that began at the time s.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Step Response</em>' attribute.
	 * @see #setStepResponse(Quantity)
	 * @see org.retroflux.model.RfxPackage#getKernel_StepResponse()
	 * @generated
	 */
	Quantity getStepResponse();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Kernel#getStepResponse <em>Step Response</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Step Response</em>' attribute.
	 * @see #getStepResponse()
	 * @generated
	 */
	void setStepResponse(Quantity value);

	/**
	 * Returns the value of the '<em><b>Input</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What drives the system, which is at rest before the first reading.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Input</em>' attribute.
	 * @see #setInput(Quantity)
	 * @see org.retroflux.model.RfxPackage#getKernel_Input()
	 * @generated
	 */
	Quantity getInput();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Kernel#getInput <em>Input</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Input</em>' attribute.
	 * @see #getInput()
	 * @generated
	 */
	void setInput(Quantity value);

} // Kernel
