/**
 */
package org.retroflux.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Ring</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The cross-section of a long pipe about the origin, whose temperature varies around it. Its faces are "surface" and "bore".
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Ring#getBoreRadius <em>Bore Radius</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getRing()
 * @generated
 */
public interface Ring extends StackedBody {
	/**
	 * Returns the value of the '<em><b>Bore Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The radius of the hole.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bore Radius</em>' attribute.
	 * @see #setBoreRadius(Double)
	 * @see org.retroflux.model.RfxPackage#getRing_BoreRadius()
	 * @generated
	 */
	Double getBoreRadius();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Ring#getBoreRadius <em>Bore Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bore Radius</em>' attribute.
	 * @see #getBoreRadius()
	 * @generated
	 */
	void setBoreRadius(Double value);

} // Ring
