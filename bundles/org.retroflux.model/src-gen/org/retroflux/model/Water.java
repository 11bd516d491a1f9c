/**
 */
package org.retroflux.model;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Water</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The steady flow that carries a substance, and how that spreads and decays. All values are means over the depth.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Water#getDepth <em>Depth</em>}</li>
 *   <li>{@link org.retroflux.model.Water#getVelocity <em>Velocity</em>}</li>
 *   <li>{@link org.retroflux.model.Water#getVelocityY <em>Velocity Y</em>}</li>
 *   <li>{@link org.retroflux.model.Water#getFlowRate <em>Flow Rate</em>}</li>
 *   <li>{@link org.retroflux.model.Water#getDispersion <em>Dispersion</em>}</li>
 *   <li>{@link org.retroflux.model.Water#getCrossDispersion <em>Cross Dispersion</em>}</li>
 *   <li>{@link org.retroflux.model.Water#getDecay <em>Decay</em>}</li>
 *   <li>{@link org.retroflux.model.Water#getRecovery <em>Recovery</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getWater()
 * @generated
 */
public interface Water extends Estimable {
	/**
	 * Returns the value of the '<em><b>Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The depth of the water.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Depth</em>' attribute.
	 * @see #setDepth(Quantity)
	 * @see org.retroflux.model.RfxPackage#getWater_Depth()
	 * @generated
	 */
	Quantity getDepth();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Water#getDepth <em>Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Depth</em>' attribute.
	 * @see #getDepth()
	 * @generated
	 */
	void setDepth(Quantity value);

	/**
	 * Returns the value of the '<em><b>Velocity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The velocity along x. State either this or the flow rate.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Velocity</em>' attribute.
	 * @see #setVelocity(Quantity)
	 * @see org.retroflux.model.RfxPackage#getWater_Velocity()
	 * @generated
	 */
	Quantity getVelocity();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Water#getVelocity <em>Velocity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Velocity</em>' attribute.
	 * @see #getVelocity()
	 * @generated
	 */
	void setVelocity(Quantity value);

	/**
	 * Returns the value of the '<em><b>Velocity Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The velocity along y; by default 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Velocity Y</em>' attribute.
	 * @see #setVelocityY(Quantity)
	 * @see org.retroflux.model.RfxPackage#getWater_VelocityY()
	 * @generated
	 */
	Quantity getVelocityY();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Water#getVelocityY <em>Velocity Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Velocity Y</em>' attribute.
	 * @see #getVelocityY()
	 * @generated
	 */
	void setVelocityY(Quantity value);

	/**
	 * Returns the value of the '<em><b>Flow Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The volume that passes from the face "inflow" to "outflow". The velocity is then computed, as a potential flow.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Flow Rate</em>' attribute.
	 * @see #setFlowRate(Quantity)
	 * @see org.retroflux.model.RfxPackage#getWater_FlowRate()
	 * @generated
	 */
	Quantity getFlowRate();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Water#getFlowRate <em>Flow Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Flow Rate</em>' attribute.
	 * @see #getFlowRate()
	 * @generated
	 */
	void setFlowRate(Quantity value);

	/**
	 * Returns the value of the '<em><b>Dispersion</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The dispersion coefficient along the flow.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Dispersion</em>' attribute.
	 * @see #setDispersion(Quantity)
	 * @see org.retroflux.model.RfxPackage#getWater_Dispersion()
	 * @generated
	 */
	Quantity getDispersion();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Water#getDispersion <em>Dispersion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Dispersion</em>' attribute.
	 * @see #getDispersion()
	 * @generated
	 */
	void setDispersion(Quantity value);

	/**
	 * Returns the value of the '<em><b>Cross Dispersion</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The dispersion coefficient across the flow. A mixed reach does not need it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Cross Dispersion</em>' attribute.
	 * @see #setCrossDispersion(Quantity)
	 * @see org.retroflux.model.RfxPackage#getWater_CrossDispersion()
	 * @generated
	 */
	Quantity getCrossDispersion();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Water#getCrossDispersion <em>Cross Dispersion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cross Dispersion</em>' attribute.
	 * @see #getCrossDispersion()
	 * @generated
	 */
	void setCrossDispersion(Quantity value);

	/**
	 * Returns the value of the '<em><b>Decay</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The share of the substance that is lost in a second; by default 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Decay</em>' attribute.
	 * @see #setDecay(Quantity)
	 * @see org.retroflux.model.RfxPackage#getWater_Decay()
	 * @generated
	 */
	Quantity getDecay();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Water#getDecay <em>Decay</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Decay</em>' attribute.
	 * @see #getDecay()
	 * @generated
	 */
	void setDecay(Quantity value);

	/**
	 * Returns the value of the '<em><b>Recovery</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The ratio of what the sensors read to what the balance of mass gives, as found in a tracer test; by default 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Recovery</em>' attribute.
	 * @see #setRecovery(Quantity)
	 * @see org.retroflux.model.RfxPackage#getWater_Recovery()
	 * @generated
	 */
	Quantity getRecovery();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Water#getRecovery <em>Recovery</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Recovery</em>' attribute.
	 * @see #getRecovery()
	 * @generated
	 */
	void setRecovery(Quantity value);

} // Water
