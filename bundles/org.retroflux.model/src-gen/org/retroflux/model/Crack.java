/**
 */
package org.retroflux.model;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Crack</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A straight crack inside a plane body. Neither heat nor current crosses it; for waves, each face has an impedance.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Crack#getStartX <em>Start X</em>}</li>
 *   <li>{@link org.retroflux.model.Crack#getStartY <em>Start Y</em>}</li>
 *   <li>{@link org.retroflux.model.Crack#getEndX <em>End X</em>}</li>
 *   <li>{@link org.retroflux.model.Crack#getEndY <em>End Y</em>}</li>
 *   <li>{@link org.retroflux.model.Crack#getLeftImpedance <em>Left Impedance</em>}</li>
 *   <li>{@link org.retroflux.model.Crack#getLeftImaginary <em>Left Imaginary</em>}</li>
 *   <li>{@link org.retroflux.model.Crack#getRightImpedance <em>Right Impedance</em>}</li>
 *   <li>{@link org.retroflux.model.Crack#getRightImaginary <em>Right Imaginary</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getCrack()
 * @generated
 */
public interface Crack extends Named, Estimable {
	/**
	 * Returns the value of the '<em><b>Start X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The first coordinate of one tip.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Start X</em>' attribute.
	 * @see #setStartX(Quantity)
	 * @see org.retroflux.model.RfxPackage#getCrack_StartX()
	 * @generated
	 */
	Quantity getStartX();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Crack#getStartX <em>Start X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Start X</em>' attribute.
	 * @see #getStartX()
	 * @generated
	 */
	void setStartX(Quantity value);

	/**
	 * Returns the value of the '<em><b>Start Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The second coordinate of one tip.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Start Y</em>' attribute.
	 * @see #setStartY(Quantity)
	 * @see org.retroflux.model.RfxPackage#getCrack_StartY()
	 * @generated
	 */
	Quantity getStartY();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Crack#getStartY <em>Start Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Start Y</em>' attribute.
	 * @see #getStartY()
	 * @generated
	 */
	void setStartY(Quantity value);

	/**
	 * Returns the value of the '<em><b>End X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The first coordinate of the other tip.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>End X</em>' attribute.
	 * @see #setEndX(Quantity)
	 * @see org.retroflux.model.RfxPackage#getCrack_EndX()
	 * @generated
	 */
	Quantity getEndX();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Crack#getEndX <em>End X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>End X</em>' attribute.
	 * @see #getEndX()
	 * @generated
	 */
	void setEndX(Quantity value);

	/**
	 * Returns the value of the '<em><b>End Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The second coordinate of the other tip.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>End Y</em>' attribute.
	 * @see #setEndY(Quantity)
	 * @see org.retroflux.model.RfxPackage#getCrack_EndY()
	 * @generated
	 */
	Quantity getEndY();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Crack#getEndY <em>End Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>End Y</em>' attribute.
	 * @see #getEndY()
	 * @generated
	 */
	void setEndY(Quantity value);

	/**
	 * Returns the value of the '<em><b>Left Impedance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For waves, the real part of λ in ∂u/∂n + ikλu = 0 on the left face, as seen from the start; by default 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Left Impedance</em>' attribute.
	 * @see #setLeftImpedance(Quantity)
	 * @see org.retroflux.model.RfxPackage#getCrack_LeftImpedance()
	 * @generated
	 */
	Quantity getLeftImpedance();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Crack#getLeftImpedance <em>Left Impedance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Left Impedance</em>' attribute.
	 * @see #getLeftImpedance()
	 * @generated
	 */
	void setLeftImpedance(Quantity value);

	/**
	 * Returns the value of the '<em><b>Left Imaginary</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The imaginary part of λ on the left face.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Left Imaginary</em>' attribute.
	 * @see #setLeftImaginary(Quantity)
	 * @see org.retroflux.model.RfxPackage#getCrack_LeftImaginary()
	 * @generated
	 */
	Quantity getLeftImaginary();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Crack#getLeftImaginary <em>Left Imaginary</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Left Imaginary</em>' attribute.
	 * @see #getLeftImaginary()
	 * @generated
	 */
	void setLeftImaginary(Quantity value);

	/**
	 * Returns the value of the '<em><b>Right Impedance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For waves, the real part of λ in ∂u/∂n + ikλu = 0 on the right face, as seen from the start; by default 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Right Impedance</em>' attribute.
	 * @see #setRightImpedance(Quantity)
	 * @see org.retroflux.model.RfxPackage#getCrack_RightImpedance()
	 * @generated
	 */
	Quantity getRightImpedance();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Crack#getRightImpedance <em>Right Impedance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Right Impedance</em>' attribute.
	 * @see #getRightImpedance()
	 * @generated
	 */
	void setRightImpedance(Quantity value);

	/**
	 * Returns the value of the '<em><b>Right Imaginary</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The imaginary part of λ on the right face.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Right Imaginary</em>' attribute.
	 * @see #setRightImaginary(Quantity)
	 * @see org.retroflux.model.RfxPackage#getCrack_RightImaginary()
	 * @generated
	 */
	Quantity getRightImaginary();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Crack#getRightImaginary <em>Right Imaginary</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Right Imaginary</em>' attribute.
	 * @see #getRightImaginary()
	 * @generated
	 */
	void setRightImaginary(Quantity value);

} // Crack
