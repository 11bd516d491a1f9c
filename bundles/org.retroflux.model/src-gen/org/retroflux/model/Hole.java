/**
 */
package org.retroflux.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Hole</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A hole in a polygon: either a circle, or a polygon of corners. Its wall is the face of its name.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Hole#getX <em>X</em>}</li>
 *   <li>{@link org.retroflux.model.Hole#getY <em>Y</em>}</li>
 *   <li>{@link org.retroflux.model.Hole#getRadius <em>Radius</em>}</li>
 *   <li>{@link org.retroflux.model.Hole#getCorners <em>Corners</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getHole()
 * @generated
 */
public interface Hole extends Named {
	/**
	 * Returns the value of the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The first coordinate of the centre of a circle.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>X</em>' attribute.
	 * @see #setX(Double)
	 * @see org.retroflux.model.RfxPackage#getHole_X()
	 * @generated
	 */
	Double getX();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Hole#getX <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>X</em>' attribute.
	 * @see #getX()
	 * @generated
	 */
	void setX(Double value);

	/**
	 * Returns the value of the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The second coordinate of the centre of a circle.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Y</em>' attribute.
	 * @see #setY(Double)
	 * @see org.retroflux.model.RfxPackage#getHole_Y()
	 * @generated
	 */
	Double getY();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Hole#getY <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Y</em>' attribute.
	 * @see #getY()
	 * @generated
	 */
	void setY(Double value);

	/**
	 * Returns the value of the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The radius of a circle.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Radius</em>' attribute.
	 * @see #setRadius(Double)
	 * @see org.retroflux.model.RfxPackage#getHole_Radius()
	 * @generated
	 */
	Double getRadius();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Hole#getRadius <em>Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Radius</em>' attribute.
	 * @see #getRadius()
	 * @generated
	 */
	void setRadius(Double value);

	/**
	 * Returns the value of the '<em><b>Corners</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Corner}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The corners of a hole that is no circle.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Corners</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getHole_Corners()
	 * @generated
	 */
	EList<Corner> getCorners();

} // Hole
