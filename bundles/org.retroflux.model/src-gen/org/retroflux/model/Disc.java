/**
 */
package org.retroflux.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Disc</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The cross-section of a long rod about the origin, whose temperature varies around it. Its face is "surface".
 * <!-- end-model-doc -->
 *
 *
 * @see org.retroflux.model.RfxPackage#getDisc()
 * @generated
 */
public interface Disc extends StackedBody {
} // Disc
