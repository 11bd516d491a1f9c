/**
 */
package org.retroflux.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Reach</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A straight stretch of a river, seen from above. x runs from the face "inflow" to "outflow", and y from "rightBank" to "leftBank".
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Reach#getLength <em>Length</em>}</li>
 *   <li>{@link org.retroflux.model.Reach#getWidth <em>Width</em>}</li>
 *   <li>{@link org.retroflux.model.Reach#isMixed <em>Mixed</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getReach()
 * @generated
 */
public interface Reach extends ShapedBody {
	/**
	 * Returns the value of the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The extent along x, from 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Length</em>' attribute.
	 * @see #setLength(Double)
	 * @see org.retroflux.model.RfxPackage#getReach_Length()
	 * @generated
	 */
	Double getLength();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Reach#getLength <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length</em>' attribute.
	 * @see #getLength()
	 * @generated
	 */
	void setLength(Double value);

	/**
	 * Returns the value of the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The extent along y, from 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Width</em>' attribute.
	 * @see #setWidth(Double)
	 * @see org.retroflux.model.RfxPackage#getReach_Width()
	 * @generated
	 */
	Double getWidth();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Reach#getWidth <em>Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Width</em>' attribute.
	 * @see #getWidth()
	 * @generated
	 */
	void setWidth(Double value);

	/**
	 * Returns the value of the '<em><b>Mixed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the substance is the same all across the river, so that only x counts.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Mixed</em>' attribute.
	 * @see #setMixed(boolean)
	 * @see org.retroflux.model.RfxPackage#getReach_Mixed()
	 * @generated
	 */
	boolean isMixed();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Reach#isMixed <em>Mixed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mixed</em>' attribute.
	 * @see #isMixed()
	 * @generated
	 */
	void setMixed(boolean value);

} // Reach
