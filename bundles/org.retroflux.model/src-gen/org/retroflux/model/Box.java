/**
 */
package org.retroflux.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Box</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A plate or block. z is the depth below the face "front"; the others are "back", "left" and "right" across x, and "bottom" and "top" across y.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Box#getWidth <em>Width</em>}</li>
 *   <li>{@link org.retroflux.model.Box#getHeight <em>Height</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getBox()
 * @generated
 */
public interface Box extends StackedBody {
	/**
	 * Returns the value of the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The extent along x, from 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Width</em>' attribute.
	 * @see #setWidth(Double)
	 * @see org.retroflux.model.RfxPackage#getBox_Width()
	 * @generated
	 */
	Double getWidth();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Box#getWidth <em>Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Width</em>' attribute.
	 * @see #getWidth()
	 * @generated
	 */
	void setWidth(Double value);

	/**
	 * Returns the value of the '<em><b>Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The extent along y, from 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Height</em>' attribute.
	 * @see #setHeight(Double)
	 * @see org.retroflux.model.RfxPackage#getBox_Height()
	 * @generated
	 */
	Double getHeight();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Box#getHeight <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Height</em>' attribute.
	 * @see #getHeight()
	 * @generated
	 */
	void setHeight(Double value);

} // Box
