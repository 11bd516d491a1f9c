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
 * Something whose values may be unknown, fitted or in doubt.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Estimable#getUnknowns <em>Unknowns</em>}</li>
 *   <li>{@link org.retroflux.model.Estimable#getTolerances <em>Tolerances</em>}</li>
 *   <li>{@link org.retroflux.model.Estimable#getFits <em>Fits</em>}</li>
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

	/**
	 * Returns the value of the '<em><b>Tolerances</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Tolerance}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How far its stated values may be off; the band then allows for that.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Tolerances</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getEstimable_Tolerances()
	 * @generated
	 */
	EList<Tolerance> getTolerances();

	/**
	 * Returns the value of the '<em><b>Fits</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Fit}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Those of its stated values that are only a start, and are estimated from the readings.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fits</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getEstimable_Fits()
	 * @generated
	 */
	EList<Fit> getFits();

} // Estimable
