/**
 */
package org.retroflux.model;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Defect</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A round or elliptical patch inside a plane body. With x and y unknown, it stands for all of its kind that are to be found.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Defect#getX <em>X</em>}</li>
 *   <li>{@link org.retroflux.model.Defect#getY <em>Y</em>}</li>
 *   <li>{@link org.retroflux.model.Defect#getRadius <em>Radius</em>}</li>
 *   <li>{@link org.retroflux.model.Defect#getAspect <em>Aspect</em>}</li>
 *   <li>{@link org.retroflux.model.Defect#getAngle <em>Angle</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getDefect()
 * @generated
 */
public interface Defect extends Named, Estimable {
	/**
	 * Returns the value of the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The first coordinate of the centre.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>X</em>' attribute.
	 * @see #setX(Quantity)
	 * @see org.retroflux.model.RfxPackage#getDefect_X()
	 * @generated
	 */
	Quantity getX();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Defect#getX <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>X</em>' attribute.
	 * @see #getX()
	 * @generated
	 */
	void setX(Quantity value);

	/**
	 * Returns the value of the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The second coordinate of the centre.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Y</em>' attribute.
	 * @see #setY(Quantity)
	 * @see org.retroflux.model.RfxPackage#getDefect_Y()
	 * @generated
	 */
	Quantity getY();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Defect#getY <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Y</em>' attribute.
	 * @see #getY()
	 * @generated
	 */
	void setY(Quantity value);

	/**
	 * Returns the value of the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The radius; for an ellipse, the half-axis along its angle.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Radius</em>' attribute.
	 * @see #setRadius(Quantity)
	 * @see org.retroflux.model.RfxPackage#getDefect_Radius()
	 * @generated
	 */
	Quantity getRadius();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Defect#getRadius <em>Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Radius</em>' attribute.
	 * @see #getRadius()
	 * @generated
	 */
	void setRadius(Quantity value);

	/**
	 * Returns the value of the '<em><b>Aspect</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The other half-axis of an ellipse, as a multiple of the radius; by default 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Aspect</em>' attribute.
	 * @see #setAspect(Double)
	 * @see org.retroflux.model.RfxPackage#getDefect_Aspect()
	 * @generated
	 */
	Double getAspect();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Defect#getAspect <em>Aspect</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Aspect</em>' attribute.
	 * @see #getAspect()
	 * @generated
	 */
	void setAspect(Double value);

	/**
	 * Returns the value of the '<em><b>Angle</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The direction of the radius of an ellipse, anticlockwise from the x axis.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Angle</em>' attribute.
	 * @see #setAngle(double)
	 * @see org.retroflux.model.RfxPackage#getDefect_Angle()
	 * @generated
	 */
	double getAngle();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Defect#getAngle <em>Angle</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Angle</em>' attribute.
	 * @see #getAngle()
	 * @generated
	 */
	void setAngle(double value);

} // Defect
