/**
 */
package org.retroflux.model;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Discharge</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A substance released into the water at a point: either at a rate, or a mass all at once.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Discharge#getX <em>X</em>}</li>
 *   <li>{@link org.retroflux.model.Discharge#getY <em>Y</em>}</li>
 *   <li>{@link org.retroflux.model.Discharge#getRate <em>Rate</em>}</li>
 *   <li>{@link org.retroflux.model.Discharge#getMass <em>Mass</em>}</li>
 *   <li>{@link org.retroflux.model.Discharge#getTime <em>Time</em>}</li>
 *   <li>{@link org.retroflux.model.Discharge#getAtMost <em>At Most</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getDischarge()
 * @generated
 */
public interface Discharge extends Named, Estimable {
	/**
	 * Returns the value of the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The first coordinate.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>X</em>' attribute.
	 * @see #setX(Quantity)
	 * @see org.retroflux.model.RfxPackage#getDischarge_X()
	 * @generated
	 */
	Quantity getX();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Discharge#getX <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>X</em>' attribute.
	 * @see #getX()
	 * @generated
	 */
	void setX(Quantity value);

	/**
	 * Returns the value of the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The second coordinate. A mixed reach has none.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Y</em>' attribute.
	 * @see #setY(Quantity)
	 * @see org.retroflux.model.RfxPackage#getDischarge_Y()
	 * @generated
	 */
	Quantity getY();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Discharge#getY <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Y</em>' attribute.
	 * @see #getY()
	 * @generated
	 */
	void setY(Quantity value);

	/**
	 * Returns the value of the '<em><b>Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The mass released in a second.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rate</em>' attribute.
	 * @see #setRate(Quantity)
	 * @see org.retroflux.model.RfxPackage#getDischarge_Rate()
	 * @generated
	 */
	Quantity getRate();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Discharge#getRate <em>Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rate</em>' attribute.
	 * @see #getRate()
	 * @generated
	 */
	void setRate(Quantity value);

	/**
	 * Returns the value of the '<em><b>Mass</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The mass that is released at once.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Mass</em>' attribute.
	 * @see #setMass(Quantity)
	 * @see org.retroflux.model.RfxPackage#getDischarge_Mass()
	 * @generated
	 */
	Quantity getMass();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Discharge#getMass <em>Mass</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mass</em>' attribute.
	 * @see #getMass()
	 * @generated
	 */
	void setMass(Quantity value);

	/**
	 * Returns the value of the '<em><b>Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * When the mass is released, from the first reading.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Time</em>' attribute.
	 * @see #setTime(Quantity)
	 * @see org.retroflux.model.RfxPackage#getDischarge_Time()
	 * @generated
	 */
	Quantity getTime();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Discharge#getTime <em>Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Time</em>' attribute.
	 * @see #getTime()
	 * @generated
	 */
	void setTime(Quantity value);

	/**
	 * Returns the value of the '<em><b>At Most</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How many such discharges there may be, each at an unknown place of its own. The readings decide how many there are.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>At Most</em>' attribute.
	 * @see #setAtMost(int)
	 * @see org.retroflux.model.RfxPackage#getDischarge_AtMost()
	 * @generated
	 */
	int getAtMost();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Discharge#getAtMost <em>At Most</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>At Most</em>' attribute.
	 * @see #getAtMost()
	 * @generated
	 */
	void setAtMost(int value);

} // Discharge
