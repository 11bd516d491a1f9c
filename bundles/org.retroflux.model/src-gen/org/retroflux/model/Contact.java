/**
 */
package org.retroflux.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Contact</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A thermal resistance where two regions meet.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Contact#getBetween <em>Between</em>}</li>
 *   <li>{@link org.retroflux.model.Contact#getAnd <em>And</em>}</li>
 *   <li>{@link org.retroflux.model.Contact#getResistance <em>Resistance</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getContact()
 * @generated
 */
public interface Contact extends Estimable {
	/**
	 * Returns the value of the '<em><b>Between</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of one region.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Between</em>' attribute.
	 * @see #setBetween(String)
	 * @see org.retroflux.model.RfxPackage#getContact_Between()
	 * @generated
	 */
	String getBetween();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Contact#getBetween <em>Between</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Between</em>' attribute.
	 * @see #getBetween()
	 * @generated
	 */
	void setBetween(String value);

	/**
	 * Returns the value of the '<em><b>And</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of the other.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>And</em>' attribute.
	 * @see #setAnd(String)
	 * @see org.retroflux.model.RfxPackage#getContact_And()
	 * @generated
	 */
	String getAnd();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Contact#getAnd <em>And</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>And</em>' attribute.
	 * @see #getAnd()
	 * @generated
	 */
	void setAnd(String value);

	/**
	 * Returns the value of the '<em><b>Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The jump in temperature for a unit flux.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Resistance</em>' attribute.
	 * @see #setResistance(Double)
	 * @see org.retroflux.model.RfxPackage#getContact_Resistance()
	 * @generated
	 */
	Double getResistance();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Contact#getResistance <em>Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Resistance</em>' attribute.
	 * @see #getResistance()
	 * @generated
	 */
	void setResistance(Double value);

} // Contact
