/**
 */
package org.retroflux.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Estimable</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Something whose quantities may be marked unknown.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Estimable#getUnknowns <em>Unknowns</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getEstimable()
 * @generated
 */
public interface Estimable extends EObject {
	/**
	 * Returns the value of the '<em><b>Unknowns</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Unknown}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What is known in advance about the quantities marked unknown.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Unknowns</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getEstimable_Unknowns()
	 * @generated
	 */
	EList<Unknown> getUnknowns();

} // Estimable
