/**
 */
package org.retroflux.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Fit</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Estimates a value, starting from what is stated: a number, each row of a table, or a factor on a formula.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Fit#getMin <em>Min</em>}</li>
 *   <li>{@link org.retroflux.model.Fit#getMax <em>Max</em>}</li>
 *   <li>{@link org.retroflux.model.Fit#isFactor <em>Factor</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getFit()
 * @generated
 */
public interface Fit extends Adjustment {
	/**
	 * Returns the value of the '<em><b>Min</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The least value possible, in its unit.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Min</em>' attribute.
	 * @see #setMin(Double)
	 * @see org.retroflux.model.RfxPackage#getFit_Min()
	 * @generated
	 */
	Double getMin();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Fit#getMin <em>Min</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Min</em>' attribute.
	 * @see #getMin()
	 * @generated
	 */
	void setMin(Double value);

	/**
	 * Returns the value of the '<em><b>Max</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The greatest value possible.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Max</em>' attribute.
	 * @see #setMax(Double)
	 * @see org.retroflux.model.RfxPackage#getFit_Max()
	 * @generated
	 */
	Double getMax();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Fit#getMax <em>Max</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max</em>' attribute.
	 * @see #getMax()
	 * @generated
	 */
	void setMax(Double value);

	/**
	 * Returns the value of the '<em><b>Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Estimates one factor on a table, and keeps its shape.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Factor</em>' attribute.
	 * @see #setFactor(boolean)
	 * @see org.retroflux.model.RfxPackage#getFit_Factor()
	 * @generated
	 */
	boolean isFactor();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Fit#isFactor <em>Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Factor</em>' attribute.
	 * @see #isFactor()
	 * @generated
	 */
	void setFactor(boolean value);

} // Fit
