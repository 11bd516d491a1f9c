/**
 */
package org.retroflux.model;

import org.eclipse.emf.ecore.EObject;

import org.retroflux.model.quantity.Series;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Grid</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Every combination of the values of x, y and z, or of radius, angle and z.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Grid#getX <em>X</em>}</li>
 *   <li>{@link org.retroflux.model.Grid#getY <em>Y</em>}</li>
 *   <li>{@link org.retroflux.model.Grid#getZ <em>Z</em>}</li>
 *   <li>{@link org.retroflux.model.Grid#getRadius <em>Radius</em>}</li>
 *   <li>{@link org.retroflux.model.Grid#getAngle <em>Angle</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getGrid()
 * @generated
 */
public interface Grid extends EObject {
	/**
	 * Returns the value of the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The values of x; by default 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>X</em>' attribute.
	 * @see #setX(Series)
	 * @see org.retroflux.model.RfxPackage#getGrid_X()
	 * @generated
	 */
	Series getX();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Grid#getX <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>X</em>' attribute.
	 * @see #getX()
	 * @generated
	 */
	void setX(Series value);

	/**
	 * Returns the value of the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The values of y; by default 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Y</em>' attribute.
	 * @see #setY(Series)
	 * @see org.retroflux.model.RfxPackage#getGrid_Y()
	 * @generated
	 */
	Series getY();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Grid#getY <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Y</em>' attribute.
	 * @see #getY()
	 * @generated
	 */
	void setY(Series value);

	/**
	 * Returns the value of the '<em><b>Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The values of z; by default 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Z</em>' attribute.
	 * @see #setZ(Series)
	 * @see org.retroflux.model.RfxPackage#getGrid_Z()
	 * @generated
	 */
	Series getZ();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Grid#getZ <em>Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Z</em>' attribute.
	 * @see #getZ()
	 * @generated
	 */
	void setZ(Series value);

	/**
	 * Returns the value of the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The distances from the z axis.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Radius</em>' attribute.
	 * @see #setRadius(Series)
	 * @see org.retroflux.model.RfxPackage#getGrid_Radius()
	 * @generated
	 */
	Series getRadius();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Grid#getRadius <em>Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Radius</em>' attribute.
	 * @see #getRadius()
	 * @generated
	 */
	void setRadius(Series value);

	/**
	 * Returns the value of the '<em><b>Angle</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The angles from the x axis, anticlockwise.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Angle</em>' attribute.
	 * @see #setAngle(Series)
	 * @see org.retroflux.model.RfxPackage#getGrid_Angle()
	 * @generated
	 */
	Series getAngle();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Grid#getAngle <em>Angle</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Angle</em>' attribute.
	 * @see #getAngle()
	 * @generated
	 */
	void setAngle(Series value);

} // Grid
