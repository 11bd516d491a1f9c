/**
 */
package org.retroflux.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Adjustment</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A remark on one stated value of the element that holds it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Adjustment#getOf <em>Of</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getAdjustment()
 * @generated
 */
public interface Adjustment extends EObject {
	/**
	 * Returns the value of the '<em><b>Of</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of the value, such as depth or conductivity.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Of</em>' attribute.
	 * @see #setOf(String)
	 * @see org.retroflux.model.RfxPackage#getAdjustment_Of()
	 * @generated
	 */
	String getOf();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Adjustment#getOf <em>Of</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Of</em>' attribute.
	 * @see #getOf()
	 * @generated
	 */
	void setOf(String value);

} // Adjustment
