/**
 */
package org.retroflux.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.retroflux.model.Design;
import org.retroflux.model.Guess;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.Site;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Design</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.impl.DesignImpl#getNoise <em>Noise</em>}</li>
 *   <li>{@link org.retroflux.model.impl.DesignImpl#getSensors <em>Sensors</em>}</li>
 *   <li>{@link org.retroflux.model.impl.DesignImpl#getGuesses <em>Guesses</em>}</li>
 *   <li>{@link org.retroflux.model.impl.DesignImpl#getSites <em>Sites</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DesignImpl extends MinimalEObjectImpl.Container implements Design {
	/**
	 * The default value of the '{@link #getNoise() <em>Noise</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNoise()
	 * @generated
	 * @ordered
	 */
	protected static final Double NOISE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNoise() <em>Noise</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNoise()
	 * @generated
	 * @ordered
	 */
	protected Double noise = NOISE_EDEFAULT;

	/**
	 * The default value of the '{@link #getSensors() <em>Sensors</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSensors()
	 * @generated
	 * @ordered
	 */
	protected static final Integer SENSORS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSensors() <em>Sensors</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSensors()
	 * @generated
	 * @ordered
	 */
	protected Integer sensors = SENSORS_EDEFAULT;

	/**
	 * The cached value of the '{@link #getGuesses() <em>Guesses</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGuesses()
	 * @generated
	 * @ordered
	 */
	protected EList<Guess> guesses;

	/**
	 * The cached value of the '{@link #getSites() <em>Sites</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSites()
	 * @generated
	 * @ordered
	 */
	protected EList<Site> sites;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DesignImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.DESIGN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getNoise() {
		return noise;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNoise(Double newNoise) {
		Double oldNoise = noise;
		noise = newNoise;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.DESIGN__NOISE, oldNoise, noise));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getSensors() {
		return sensors;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSensors(Integer newSensors) {
		Integer oldSensors = sensors;
		sensors = newSensors;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.DESIGN__SENSORS, oldSensors, sensors));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Guess> getGuesses() {
		if (guesses == null) {
			guesses = new EObjectContainmentEList<Guess>(Guess.class, this, RfxPackage.DESIGN__GUESSES);
		}
		return guesses;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Site> getSites() {
		if (sites == null) {
			sites = new EObjectContainmentEList<Site>(Site.class, this, RfxPackage.DESIGN__SITES);
		}
		return sites;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case RfxPackage.DESIGN__GUESSES:
				return ((InternalEList<?>)getGuesses()).basicRemove(otherEnd, msgs);
			case RfxPackage.DESIGN__SITES:
				return ((InternalEList<?>)getSites()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RfxPackage.DESIGN__NOISE:
				return getNoise();
			case RfxPackage.DESIGN__SENSORS:
				return getSensors();
			case RfxPackage.DESIGN__GUESSES:
				return getGuesses();
			case RfxPackage.DESIGN__SITES:
				return getSites();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case RfxPackage.DESIGN__NOISE:
				setNoise((Double)newValue);
				return;
			case RfxPackage.DESIGN__SENSORS:
				setSensors((Integer)newValue);
				return;
			case RfxPackage.DESIGN__GUESSES:
				getGuesses().clear();
				getGuesses().addAll((Collection<? extends Guess>)newValue);
				return;
			case RfxPackage.DESIGN__SITES:
				getSites().clear();
				getSites().addAll((Collection<? extends Site>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case RfxPackage.DESIGN__NOISE:
				setNoise(NOISE_EDEFAULT);
				return;
			case RfxPackage.DESIGN__SENSORS:
				setSensors(SENSORS_EDEFAULT);
				return;
			case RfxPackage.DESIGN__GUESSES:
				getGuesses().clear();
				return;
			case RfxPackage.DESIGN__SITES:
				getSites().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case RfxPackage.DESIGN__NOISE:
				return NOISE_EDEFAULT == null ? noise != null : !NOISE_EDEFAULT.equals(noise);
			case RfxPackage.DESIGN__SENSORS:
				return SENSORS_EDEFAULT == null ? sensors != null : !SENSORS_EDEFAULT.equals(sensors);
			case RfxPackage.DESIGN__GUESSES:
				return guesses != null && !guesses.isEmpty();
			case RfxPackage.DESIGN__SITES:
				return sites != null && !sites.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (noise: ");
		result.append(noise);
		result.append(", sensors: ");
		result.append(sensors);
		result.append(')');
		return result.toString();
	}

} //DesignImpl
