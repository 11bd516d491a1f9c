/**
 */
package org.retroflux.model;

import org.retroflux.model.quantity.Quantity;
import org.retroflux.model.quantity.Series;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Uncertain Input</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A cause of scatter: a variable that is uniform from −1 to 1. Each stated quantity is what the variable adds at 1.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.UncertainInput#getMaterial <em>Material</em>}</li>
 *   <li>{@link org.retroflux.model.UncertainInput#getConductivity <em>Conductivity</em>}</li>
 *   <li>{@link org.retroflux.model.UncertainInput#getLength <em>Length</em>}</li>
 *   <li>{@link org.retroflux.model.UncertainInput#getTerms <em>Terms</em>}</li>
 *   <li>{@link org.retroflux.model.UncertainInput#getFace <em>Face</em>}</li>
 *   <li>{@link org.retroflux.model.UncertainInput#getFlux <em>Flux</em>}</li>
 *   <li>{@link org.retroflux.model.UncertainInput#getReadings <em>Readings</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getUncertainInput()
 * @generated
 */
public interface UncertainInput extends Named {
	/**
	 * Returns the value of the '<em><b>Material</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The material whose conductivity scatters; by default all.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Material</em>' reference.
	 * @see #setMaterial(Material)
	 * @see org.retroflux.model.RfxPackage#getUncertainInput_Material()
	 * @generated
	 */
	Material getMaterial();

	/**
	 * Sets the value of the '{@link org.retroflux.model.UncertainInput#getMaterial <em>Material</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Material</em>' reference.
	 * @see #getMaterial()
	 * @generated
	 */
	void setMaterial(Material value);

	/**
	 * Returns the value of the '<em><b>Conductivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What is added to the conductivity.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Conductivity</em>' attribute.
	 * @see #setConductivity(Quantity)
	 * @see org.retroflux.model.RfxPackage#getUncertainInput_Conductivity()
	 * @generated
	 */
	Quantity getConductivity();

	/**
	 * Sets the value of the '{@link org.retroflux.model.UncertainInput#getConductivity <em>Conductivity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Conductivity</em>' attribute.
	 * @see #getConductivity()
	 * @generated
	 */
	void setConductivity(Quantity value);

	/**
	 * Returns the value of the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Makes the scatter of the conductivity a random field with this correlation length.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Length</em>' attribute.
	 * @see #setLength(Double)
	 * @see org.retroflux.model.RfxPackage#getUncertainInput_Length()
	 * @generated
	 */
	Double getLength();

	/**
	 * Sets the value of the '{@link org.retroflux.model.UncertainInput#getLength <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length</em>' attribute.
	 * @see #getLength()
	 * @generated
	 */
	void setLength(Double value);

	/**
	 * Returns the value of the '<em><b>Terms</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of variables that stand for that field; by default 3.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Terms</em>' attribute.
	 * @see #setTerms(Integer)
	 * @see org.retroflux.model.RfxPackage#getUncertainInput_Terms()
	 * @generated
	 */
	Integer getTerms();

	/**
	 * Sets the value of the '{@link org.retroflux.model.UncertainInput#getTerms <em>Terms</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Terms</em>' attribute.
	 * @see #getTerms()
	 * @generated
	 */
	void setTerms(Integer value);

	/**
	 * Returns the value of the '<em><b>Face</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The face whose flux scatters.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Face</em>' attribute.
	 * @see #setFace(String)
	 * @see org.retroflux.model.RfxPackage#getUncertainInput_Face()
	 * @generated
	 */
	String getFace();

	/**
	 * Sets the value of the '{@link org.retroflux.model.UncertainInput#getFace <em>Face</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Face</em>' attribute.
	 * @see #getFace()
	 * @generated
	 */
	void setFace(String value);

	/**
	 * Returns the value of the '<em><b>Flux</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What is added to the flux.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Flux</em>' attribute.
	 * @see #setFlux(Quantity)
	 * @see org.retroflux.model.RfxPackage#getUncertainInput_Flux()
	 * @generated
	 */
	Quantity getFlux();

	/**
	 * Sets the value of the '{@link org.retroflux.model.UncertainInput#getFlux <em>Flux</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Flux</em>' attribute.
	 * @see #getFlux()
	 * @generated
	 */
	void setFlux(Quantity value);

	/**
	 * Returns the value of the '<em><b>Readings</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What is added to the readings, in their unit: one number for all sensors, or one for each in their order. For a field, one such set for each term.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Readings</em>' attribute.
	 * @see #setReadings(Series)
	 * @see org.retroflux.model.RfxPackage#getUncertainInput_Readings()
	 * @generated
	 */
	Series getReadings();

	/**
	 * Sets the value of the '{@link org.retroflux.model.UncertainInput#getReadings <em>Readings</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Readings</em>' attribute.
	 * @see #getReadings()
	 * @generated
	 */
	void setReadings(Series value);

} // UncertainInput
