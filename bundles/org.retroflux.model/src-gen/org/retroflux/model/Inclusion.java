/**
 */
package org.retroflux.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Inclusion</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A patch that conducts better or worse than what surrounds it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Inclusion#getConductivity <em>Conductivity</em>}</li>
 *   <li>{@link org.retroflux.model.Inclusion#isInert <em>Inert</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getInclusion()
 * @generated
 */
public interface Inclusion extends Defect {
	/**
	 * Returns the value of the '<em><b>Conductivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The conductivity inside.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Conductivity</em>' attribute.
	 * @see #setConductivity(Double)
	 * @see org.retroflux.model.RfxPackage#getInclusion_Conductivity()
	 * @generated
	 */
	Double getConductivity();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Inclusion#getConductivity <em>Conductivity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Conductivity</em>' attribute.
	 * @see #getConductivity()
	 * @generated
	 */
	void setConductivity(Double value);

	/**
	 * Returns the value of the '<em><b>Inert</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the reactions, which are the sources that depend on T, cease inside.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Inert</em>' attribute.
	 * @see #setInert(boolean)
	 * @see org.retroflux.model.RfxPackage#getInclusion_Inert()
	 * @generated
	 */
	boolean isInert();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Inclusion#isInert <em>Inert</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Inert</em>' attribute.
	 * @see #isInert()
	 * @generated
	 */
	void setInert(boolean value);

} // Inclusion
