/**
 */
package org.retroflux.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Design</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What is expected of a test before it is made. The study states its times.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Design#getNoise <em>Noise</em>}</li>
 *   <li>{@link org.retroflux.model.Design#getSensors <em>Sensors</em>}</li>
 *   <li>{@link org.retroflux.model.Design#getGuesses <em>Guesses</em>}</li>
 *   <li>{@link org.retroflux.model.Design#getSites <em>Sites</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getDesign()
 * @generated
 */
public interface Design extends EObject {
	/**
	 * Returns the value of the '<em><b>Noise</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The standard deviation that the readings will have.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Noise</em>' attribute.
	 * @see #setNoise(Double)
	 * @see org.retroflux.model.RfxPackage#getDesign_Noise()
	 * @generated
	 */
	Double getNoise();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Design#getNoise <em>Noise</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Noise</em>' attribute.
	 * @see #getNoise()
	 * @generated
	 */
	void setNoise(Double value);

	/**
	 * Returns the value of the '<em><b>Sensors</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How many sensors to place on the sites.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sensors</em>' attribute.
	 * @see #setSensors(Integer)
	 * @see org.retroflux.model.RfxPackage#getDesign_Sensors()
	 * @generated
	 */
	Integer getSensors();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Design#getSensors <em>Sensors</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sensors</em>' attribute.
	 * @see #getSensors()
	 * @generated
	 */
	void setSensors(Integer value);

	/**
	 * Returns the value of the '<em><b>Guesses</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Guess}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What each unknown is expected to be.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Guesses</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getDesign_Guesses()
	 * @generated
	 */
	EList<Guess> getGuesses();

	/**
	 * Returns the value of the '<em><b>Sites</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.Site}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where a sensor could go.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sites</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getDesign_Sites()
	 * @generated
	 */
	EList<Site> getSites();

} // Design
