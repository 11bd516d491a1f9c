/**
 */
package org.retroflux.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Rectangle</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A plate seen from its edge or, if axisymmetric, a disc, a short cylinder or a tube. y is the depth below the face "front"; the others are "back", and "left" and "right" at the least and greatest x.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Rectangle#getWidth <em>Width</em>}</li>
 *   <li>{@link org.retroflux.model.Rectangle#getBoreRadius <em>Bore Radius</em>}</li>
 *   <li>{@link org.retroflux.model.Rectangle#isTriangles <em>Triangles</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getRectangle()
 * @generated
 */
public interface Rectangle extends StackedBody, Section {
	/**
	 * Returns the value of the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The extent along x; if axisymmetric, the radius or the thickness of the wall.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Width</em>' attribute.
	 * @see #setWidth(Double)
	 * @see org.retroflux.model.RfxPackage#getRectangle_Width()
	 * @generated
	 */
	Double getWidth();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Rectangle#getWidth <em>Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Width</em>' attribute.
	 * @see #getWidth()
	 * @generated
	 */
	void setWidth(Double value);

	/**
	 * Returns the value of the '<em><b>Bore Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The x of the left face: the radius of the hole in an axisymmetric body.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bore Radius</em>' attribute.
	 * @see #setBoreRadius(double)
	 * @see org.retroflux.model.RfxPackage#getRectangle_BoreRadius()
	 * @generated
	 */
	double getBoreRadius();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Rectangle#getBoreRadius <em>Bore Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bore Radius</em>' attribute.
	 * @see #getBoreRadius()
	 * @generated
	 */
	void setBoreRadius(double value);

	/**
	 * Returns the value of the '<em><b>Triangles</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether each cell of the grid is cut into two triangles, as many other codes have it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Triangles</em>' attribute.
	 * @see #setTriangles(boolean)
	 * @see org.retroflux.model.RfxPackage#getRectangle_Triangles()
	 * @generated
	 */
	boolean isTriangles();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Rectangle#isTriangles <em>Triangles</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Triangles</em>' attribute.
	 * @see #isTriangles()
	 * @generated
	 */
	void setTriangles(boolean value);

} // Rectangle
