/**
 */
package org.retroflux.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Slab</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A plane wall. Its faces are "front" and "back", and x is the depth below the front.
 * <!-- end-model-doc -->
 *
 *
 * @see org.retroflux.model.RfxPackage#getSlab()
 * @generated
 */
public interface Slab extends LayeredBody {
} // Slab
