/**
 */
package org.retroflux.model;

import org.retroflux.model.quantity.Series;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Site</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Places where a sensor could go: a grid, or depths in a slab, cylinder or sphere.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Site#getDepth <em>Depth</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getSite()
 * @generated
 */
public interface Site extends Grid {
	/**
	 * Returns the value of the '<em><b>Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Below the first face.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Depth</em>' attribute.
	 * @see #setDepth(Series)
	 * @see org.retroflux.model.RfxPackage#getSite_Depth()
	 * @generated
	 */
	Series getDepth();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Site#getDepth <em>Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Depth</em>' attribute.
	 * @see #getDepth()
	 * @generated
	 */
	void setDepth(Series value);

} // Site
