/**
 */
package org.retroflux.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Stacked Body</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A meshed body that is made of layers.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.StackedBody#getLayers <em>Layers</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getStackedBody()
 * @generated
 */
public interface StackedBody extends ShapedBody {
	/**
	 * Returns the value of the '<em><b>Layers</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Layer}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The layers, from the front face or outer surface inward.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Layers</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getStackedBody_Layers()
	 * @generated
	 */
	EList<Layer> getLayers();

} // StackedBody
