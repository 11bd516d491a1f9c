/**
 */
package org.retroflux.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Polygon</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A cross-section with straight edges, and perhaps holes.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Polygon#getMaterial <em>Material</em>}</li>
 *   <li>{@link org.retroflux.model.Polygon#getCorners <em>Corners</em>}</li>
 *   <li>{@link org.retroflux.model.Polygon#getHoles <em>Holes</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getPolygon()
 * @generated
 */
public interface Polygon extends ShapedBody, Section {
	/**
	 * Returns the value of the '<em><b>Material</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the body is made of.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Material</em>' reference.
	 * @see #setMaterial(Material)
	 * @see org.retroflux.model.RfxPackage#getPolygon_Material()
	 * @generated
	 */
	Material getMaterial();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Polygon#getMaterial <em>Material</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Material</em>' reference.
	 * @see #getMaterial()
	 * @generated
	 */
	void setMaterial(Material value);

	/**
	 * Returns the value of the '<em><b>Corners</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Corner}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The corners, in their order around the body.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Corners</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getPolygon_Corners()
	 * @generated
	 */
	EList<Corner> getCorners();

	/**
	 * Returns the value of the '<em><b>Holes</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Hole}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The holes.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Holes</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getPolygon_Holes()
	 * @generated
	 */
	EList<Hole> getHoles();

} // Polygon
