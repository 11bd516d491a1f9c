/**
 */
package org.retroflux.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Obstacle</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A patch that blocks a flow.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Obstacle#getPermeability <em>Permeability</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getObstacle()
 * @generated
 */
public interface Obstacle extends Defect {
	/**
	 * Returns the value of the '<em><b>Permeability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The permeability of a blockage that lets some fluid pass. Without it, the obstacle is solid.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Permeability</em>' attribute.
	 * @see #setPermeability(Double)
	 * @see org.retroflux.model.RfxPackage#getObstacle_Permeability()
	 * @generated
	 */
	Double getPermeability();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Obstacle#getPermeability <em>Permeability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Permeability</em>' attribute.
	 * @see #getPermeability()
	 * @generated
	 */
	void setPermeability(Double value);

} // Obstacle
