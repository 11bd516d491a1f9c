/**
 */
package org.retroflux.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Geometry</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The shape of the body and what it is made of.
 * <!-- end-model-doc -->
 *
 *
 * @see org.retroflux.model.RfxPackage#getGeometry()
 * @generated
 */
public interface Geometry extends Estimable {
} // Geometry
