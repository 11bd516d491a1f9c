/**
 */
package org.retroflux.model;

import org.eclipse.emf.ecore.EObject;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Unknown</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Bounds and a starting value for a quantity whose value is written as "unknown". Optional.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Unknown#getOf <em>Of</em>}</li>
 *   <li>{@link org.retroflux.model.Unknown#getMin <em>Min</em>}</li>
 *   <li>{@link org.retroflux.model.Unknown#getMax <em>Max</em>}</li>
 *   <li>{@link org.retroflux.model.Unknown#getGuess <em>Guess</em>}</li>
 *   <li>{@link org.retroflux.model.Unknown#isUniform <em>Uniform</em>}</li>
 *   <li>{@link org.retroflux.model.Unknown#getSpread <em>Spread</em>}</li>
 *   <li>{@link org.retroflux.model.Unknown#getLength <em>Length</em>}</li>
 *   <li>{@link org.retroflux.model.Unknown#getHarmonics <em>Harmonics</em>}</li>
 *   <li>{@link org.retroflux.model.Unknown#getVaries <em>Varies</em>}</li>
 *   <li>{@link org.retroflux.model.Unknown#getFactor <em>Factor</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getUnknown()
 * @generated
 */
public interface Unknown extends EObject {
	/**
	 * Returns the value of the '<em><b>Of</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of the quantity, such as flux. Needed only where an element has several unknowns.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Of</em>' attribute.
	 * @see #setOf(String)
	 * @see org.retroflux.model.RfxPackage#getUnknown_Of()
	 * @generated
	 */
	String getOf();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Unknown#getOf <em>Of</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Of</em>' attribute.
	 * @see #getOf()
	 * @generated
	 */
	void setOf(String value);

	/**
	 * Returns the value of the '<em><b>Min</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The least value possible, in the unit of the quantity.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Min</em>' attribute.
	 * @see #setMin(Double)
	 * @see org.retroflux.model.RfxPackage#getUnknown_Min()
	 * @generated
	 */
	Double getMin();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Unknown#getMin <em>Min</em>}' attribute.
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
	 * The greatest value possible, in the unit of the quantity.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Max</em>' attribute.
	 * @see #setMax(Double)
	 * @see org.retroflux.model.RfxPackage#getUnknown_Max()
	 * @generated
	 */
	Double getMax();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Unknown#getMax <em>Max</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max</em>' attribute.
	 * @see #getMax()
	 * @generated
	 */
	void setMax(Double value);

	/**
	 * Returns the value of the '<em><b>Guess</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where iterations start, in the unit of the quantity.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Guess</em>' attribute.
	 * @see #setGuess(Double)
	 * @see org.retroflux.model.RfxPackage#getUnknown_Guess()
	 * @generated
	 */
	Double getGuess();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Unknown#getGuess <em>Guess</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Guess</em>' attribute.
	 * @see #getGuess()
	 * @generated
	 */
	void setGuess(Double value);

	/**
	 * Returns the value of the '<em><b>Uniform</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the quantity is the same all over its face of a meshed body. By default it varies from place to place.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Uniform</em>' attribute.
	 * @see #setUniform(boolean)
	 * @see org.retroflux.model.RfxPackage#getUnknown_Uniform()
	 * @generated
	 */
	boolean isUniform();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Unknown#isUniform <em>Uniform</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Uniform</em>' attribute.
	 * @see #isUniform()
	 * @generated
	 */
	void setUniform(boolean value);

	/**
	 * Returns the value of the '<em><b>Spread</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The standard deviation about the guess before anything is measured, in the unit of the quantity; for one that can only be positive, that of its natural logarithm. By default the readings choose it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Spread</em>' attribute.
	 * @see #setSpread(Double)
	 * @see org.retroflux.model.RfxPackage#getUnknown_Spread()
	 * @generated
	 */
	Double getSpread();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Unknown#getSpread <em>Spread</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Spread</em>' attribute.
	 * @see #getSpread()
	 * @generated
	 */
	void setSpread(Double value);

	/**
	 * Returns the value of the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The distance over which the correlation of the quantity falls to 1/e. By default the readings choose it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Length</em>' attribute.
	 * @see #setLength(Double)
	 * @see org.retroflux.model.RfxPackage#getUnknown_Length()
	 * @generated
	 */
	Double getLength();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Unknown#getLength <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length</em>' attribute.
	 * @see #getLength()
	 * @generated
	 */
	void setLength(Double value);

	/**
	 * Returns the value of the '<em><b>Harmonics</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In place of a length: the quantity is a Fourier series along its face, with so many harmonics whose variance falls as 1/(n + 1).
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Harmonics</em>' attribute.
	 * @see #setHarmonics(Integer)
	 * @see org.retroflux.model.RfxPackage#getUnknown_Harmonics()
	 * @generated
	 */
	Integer getHarmonics();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Unknown#getHarmonics <em>Harmonics</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Harmonics</em>' attribute.
	 * @see #getHarmonics()
	 * @generated
	 */
	void setHarmonics(Integer value);

	/**
	 * Returns the value of the '<em><b>Varies</b></em>' attribute.
	 * The literals are from the enumeration {@link org.retroflux.model.Variation}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Set it to space for a quantity that keeps its value over time, such as the profile of a source, or to never for a single number.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Varies</em>' attribute.
	 * @see org.retroflux.model.Variation
	 * @see #setVaries(Variation)
	 * @see org.retroflux.model.RfxPackage#getUnknown_Varies()
	 * @generated
	 */
	Variation getVaries();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Unknown#getVaries <em>Varies</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Varies</em>' attribute.
	 * @see org.retroflux.model.Variation
	 * @see #getVaries()
	 * @generated
	 */
	void setVaries(Variation value);

	/**
	 * Returns the value of the '<em><b>Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A known shape or time law. The quantity is this times an unknown amplitude, to which the bounds and the guess then apply.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Factor</em>' attribute.
	 * @see #setFactor(Quantity)
	 * @see org.retroflux.model.RfxPackage#getUnknown_Factor()
	 * @generated
	 */
	Quantity getFactor();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Unknown#getFactor <em>Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Factor</em>' attribute.
	 * @see #getFactor()
	 * @generated
	 */
	void setFactor(Quantity value);

} // Unknown
