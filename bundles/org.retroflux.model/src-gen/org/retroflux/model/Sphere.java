/**
 */
package org.retroflux.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Sphere</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A ball or spherical shell.
 * <!-- end-model-doc -->
 *
 *
 * @see org.retroflux.model.RfxPackage#getSphere()
 * @generated
 */
public interface Sphere extends RoundBody {
} // Sphere
