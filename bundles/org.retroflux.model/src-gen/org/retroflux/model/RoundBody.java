/**
 */
package org.retroflux.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Round Body</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A body whose temperature varies with the radius x only. Its faces are "surface" and, if it is hollow, "bore".
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.RoundBody#getBoreRadius <em>Bore Radius</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getRoundBody()
 * @generated
 */
public interface RoundBody extends LayeredBody {
	/**
	 * Returns the value of the '<em><b>Bore Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The radius of the hole; 0 for a solid body.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bore Radius</em>' attribute.
	 * @see #setBoreRadius(double)
	 * @see org.retroflux.model.RfxPackage#getRoundBody_BoreRadius()
	 * @generated
	 */
	double getBoreRadius();

	/**
	 * Sets the value of the '{@link org.retroflux.model.RoundBody#getBoreRadius <em>Bore Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bore Radius</em>' attribute.
	 * @see #getBoreRadius()
	 * @generated
	 */
	void setBoreRadius(double value);

} // RoundBody
