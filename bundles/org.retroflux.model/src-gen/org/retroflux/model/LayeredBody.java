/**
 */
package org.retroflux.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Layered Body</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A body whose temperature varies with depth only.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.LayeredBody#getLayers <em>Layers</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getLayeredBody()
 * @generated
 */
public interface LayeredBody extends Geometry {
	/**
	 * Returns the value of the '<em><b>Layers</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Layer}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The layers, from the front face or outer surface inward.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Layers</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getLayeredBody_Layers()
	 * @generated
	 */
	EList<Layer> getLayers();

} // LayeredBody
