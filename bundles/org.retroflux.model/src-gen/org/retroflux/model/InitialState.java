/**
 */
package org.retroflux.model;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Initial State</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The state of the body at the start of the study.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.InitialState#getTemperature <em>Temperature</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getInitialState()
 * @generated
 */
public interface InitialState extends Estimable {
	/**
	 * Returns the value of the '<em><b>Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The temperature at the start.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Temperature</em>' attribute.
	 * @see #setTemperature(Quantity)
	 * @see org.retroflux.model.RfxPackage#getInitialState_Temperature()
	 * @generated
	 */
	Quantity getTemperature();

	/**
	 * Sets the value of the '{@link org.retroflux.model.InitialState#getTemperature <em>Temperature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Temperature</em>' attribute.
	 * @see #getTemperature()
	 * @generated
	 */
	void setTemperature(Quantity value);

} // InitialState
