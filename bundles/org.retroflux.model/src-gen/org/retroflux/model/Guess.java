/**
 */
package org.retroflux.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Guess</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What one unknown is expected to be.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Guess#getOf <em>Of</em>}</li>
 *   <li>{@link org.retroflux.model.Guess#getValue <em>Value</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getGuess()
 * @generated
 */
public interface Guess extends EObject {
	/**
	 * Returns the value of the '<em><b>Of</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The element and its quantity, such as front.flux.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Of</em>' attribute.
	 * @see #setOf(String)
	 * @see org.retroflux.model.RfxPackage#getGuess_Of()
	 * @generated
	 */
	String getOf();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Guess#getOf <em>Of</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Of</em>' attribute.
	 * @see #getOf()
	 * @generated
	 */
	void setOf(String value);

	/**
	 * Returns the value of the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A number, table or formula, in SI units.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Value</em>' attribute.
	 * @see #setValue(String)
	 * @see org.retroflux.model.RfxPackage#getGuess_Value()
	 * @generated
	 */
	String getValue();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Guess#getValue <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Value</em>' attribute.
	 * @see #getValue()
	 * @generated
	 */
	void setValue(String value);

} // Guess
