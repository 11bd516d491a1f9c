/**
 */
package org.retroflux.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Section</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A body that may be the cross-section of a body of revolution.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Section#isAxisymmetric <em>Axisymmetric</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getSection()
 * @generated
 */
public interface Section extends EObject {
	/**
	 * Returns the value of the '<em><b>Axisymmetric</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the body is this section turned about the y axis, so that x is the radius.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Axisymmetric</em>' attribute.
	 * @see #setAxisymmetric(boolean)
	 * @see org.retroflux.model.RfxPackage#getSection_Axisymmetric()
	 * @generated
	 */
	boolean isAxisymmetric();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Section#isAxisymmetric <em>Axisymmetric</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Axisymmetric</em>' attribute.
	 * @see #isAxisymmetric()
	 * @generated
	 */
	void setAxisymmetric(boolean value);

} // Section
