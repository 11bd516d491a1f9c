/**
 */
package org.retroflux.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Cylinder</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A long rod or tube.
 * <!-- end-model-doc -->
 *
 *
 * @see org.retroflux.model.RfxPackage#getCylinder()
 * @generated
 */
public interface Cylinder extends RoundBody {
} // Cylinder
