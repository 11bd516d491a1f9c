/**
 */
package org.retroflux.model;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Leak</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A patch in which a seeping fluid carries heat or matter along the plane. It adds none.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Leak#getVelocityX <em>Velocity X</em>}</li>
 *   <li>{@link org.retroflux.model.Leak#getVelocityY <em>Velocity Y</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getLeak()
 * @generated
 */
public interface Leak extends Defect {
	/**
	 * Returns the value of the '<em><b>Velocity X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The velocity along x within the patch.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Velocity X</em>' attribute.
	 * @see #setVelocityX(Quantity)
	 * @see org.retroflux.model.RfxPackage#getLeak_VelocityX()
	 * @generated
	 */
	Quantity getVelocityX();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Leak#getVelocityX <em>Velocity X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Velocity X</em>' attribute.
	 * @see #getVelocityX()
	 * @generated
	 */
	void setVelocityX(Quantity value);

	/**
	 * Returns the value of the '<em><b>Velocity Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The velocity along y within the patch.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Velocity Y</em>' attribute.
	 * @see #setVelocityY(Quantity)
	 * @see org.retroflux.model.RfxPackage#getLeak_VelocityY()
	 * @generated
	 */
	Quantity getVelocityY();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Leak#getVelocityY <em>Velocity Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Velocity Y</em>' attribute.
	 * @see #getVelocityY()
	 * @generated
	 */
	void setVelocityY(Quantity value);

} // Leak
