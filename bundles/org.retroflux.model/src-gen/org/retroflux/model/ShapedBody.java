/**
 */
package org.retroflux.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Shaped Body</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A body that Retroflux meshes itself.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.ShapedBody#getElementSize <em>Element Size</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getShapedBody()
 * @generated
 */
public interface ShapedBody extends MeshedBody {
	/**
	 * Returns the value of the '<em><b>Element Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The edge of an element. By default it suits the sensors, and the mesh is graded toward the faces that carry a boundary.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Element Size</em>' attribute.
	 * @see #setElementSize(Double)
	 * @see org.retroflux.model.RfxPackage#getShapedBody_ElementSize()
	 * @generated
	 */
	Double getElementSize();

	/**
	 * Sets the value of the '{@link org.retroflux.model.ShapedBody#getElementSize <em>Element Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Element Size</em>' attribute.
	 * @see #getElementSize()
	 * @generated
	 */
	void setElementSize(Double value);

} // ShapedBody
