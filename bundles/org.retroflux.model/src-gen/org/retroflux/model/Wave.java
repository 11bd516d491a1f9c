/**
 */
package org.retroflux.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Wave</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A plane wave of amplitude 1 and phase 0 at the origin, in a medium that goes on beyond the body.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Wave#getWavenumber <em>Wavenumber</em>}</li>
 *   <li>{@link org.retroflux.model.Wave#getDirection <em>Direction</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getWave()
 * @generated
 */
public interface Wave extends EObject {
	/**
	 * Returns the value of the '<em><b>Wavenumber</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * k, which is 2π over the wavelength.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Wavenumber</em>' attribute.
	 * @see #setWavenumber(Double)
	 * @see org.retroflux.model.RfxPackage#getWave_Wavenumber()
	 * @generated
	 */
	Double getWavenumber();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Wave#getWavenumber <em>Wavenumber</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Wavenumber</em>' attribute.
	 * @see #getWavenumber()
	 * @generated
	 */
	void setWavenumber(Double value);

	/**
	 * Returns the value of the '<em><b>Direction</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The angle from the x axis to where it travels.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Direction</em>' attribute.
	 * @see #setDirection(double)
	 * @see org.retroflux.model.RfxPackage#getWave_Direction()
	 * @generated
	 */
	double getDirection();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Wave#getDirection <em>Direction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Direction</em>' attribute.
	 * @see #getDirection()
	 * @generated
	 */
	void setDirection(double value);

} // Wave
