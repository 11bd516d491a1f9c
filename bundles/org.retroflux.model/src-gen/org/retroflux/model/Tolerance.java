/**
 */
package org.retroflux.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Tolerance</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * How far a value may be off, as one standard deviation. A table or formula is off as a whole.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Tolerance#getDeviation <em>Deviation</em>}</li>
 *   <li>{@link org.retroflux.model.Tolerance#getPercent <em>Percent</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getTolerance()
 * @generated
 */
public interface Tolerance extends Adjustment {
	/**
	 * Returns the value of the '<em><b>Deviation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In the unit of the value.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Deviation</em>' attribute.
	 * @see #setDeviation(Double)
	 * @see org.retroflux.model.RfxPackage#getTolerance_Deviation()
	 * @generated
	 */
	Double getDeviation();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Tolerance#getDeviation <em>Deviation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Deviation</em>' attribute.
	 * @see #getDeviation()
	 * @generated
	 */
	void setDeviation(Double value);

	/**
	 * Returns the value of the '<em><b>Percent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In place of that, as a share of the value.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Percent</em>' attribute.
	 * @see #setPercent(Double)
	 * @see org.retroflux.model.RfxPackage#getTolerance_Percent()
	 * @generated
	 */
	Double getPercent();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Tolerance#getPercent <em>Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Percent</em>' attribute.
	 * @see #getPercent()
	 * @generated
	 */
	void setPercent(Double value);

} // Tolerance
