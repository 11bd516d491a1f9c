/**
 */
package org.retroflux.model;

import org.eclipse.emf.common.util.EList;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Interface</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A closed line inside a steady plane body. The state is continuous across it, and it lets in htc·(fluidTemperature − T). An unknown coefficient is constant on each side; sides whose corners name the same face share it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Interface#getHtc <em>Htc</em>}</li>
 *   <li>{@link org.retroflux.model.Interface#getFluidTemperature <em>Fluid Temperature</em>}</li>
 *   <li>{@link org.retroflux.model.Interface#getCorners <em>Corners</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getInterface()
 * @generated
 */
public interface Interface extends Named, Estimable {
	/**
	 * Returns the value of the '<em><b>Htc</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The transfer coefficient of the line.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Htc</em>' attribute.
	 * @see #setHtc(Quantity)
	 * @see org.retroflux.model.RfxPackage#getInterface_Htc()
	 * @generated
	 */
	Quantity getHtc();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Interface#getHtc <em>Htc</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Htc</em>' attribute.
	 * @see #getHtc()
	 * @generated
	 */
	void setHtc(Quantity value);

	/**
	 * Returns the value of the '<em><b>Fluid Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the line exchanges with; by default 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fluid Temperature</em>' attribute.
	 * @see #setFluidTemperature(Quantity)
	 * @see org.retroflux.model.RfxPackage#getInterface_FluidTemperature()
	 * @generated
	 */
	Quantity getFluidTemperature();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Interface#getFluidTemperature <em>Fluid Temperature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fluid Temperature</em>' attribute.
	 * @see #getFluidTemperature()
	 * @generated
	 */
	void setFluidTemperature(Quantity value);

	/**
	 * Returns the value of the '<em><b>Corners</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Corner}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The corners, in their order around the line.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Corners</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getInterface_Corners()
	 * @generated
	 */
	EList<Corner> getCorners();

} // Interface
