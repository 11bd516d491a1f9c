/**
 */
package org.retroflux.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.retroflux.model.Material;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.UncertainInput;

import org.retroflux.model.quantity.Quantity;
import org.retroflux.model.quantity.Series;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Uncertain Input</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.impl.UncertainInputImpl#getMaterial <em>Material</em>}</li>
 *   <li>{@link org.retroflux.model.impl.UncertainInputImpl#getConductivity <em>Conductivity</em>}</li>
 *   <li>{@link org.retroflux.model.impl.UncertainInputImpl#getLength <em>Length</em>}</li>
 *   <li>{@link org.retroflux.model.impl.UncertainInputImpl#getTerms <em>Terms</em>}</li>
 *   <li>{@link org.retroflux.model.impl.UncertainInputImpl#getFace <em>Face</em>}</li>
 *   <li>{@link org.retroflux.model.impl.UncertainInputImpl#getFlux <em>Flux</em>}</li>
 *   <li>{@link org.retroflux.model.impl.UncertainInputImpl#getReadings <em>Readings</em>}</li>
 * </ul>
 *
 * @generated
 */
public class UncertainInputImpl extends NamedImpl implements UncertainInput {
	/**
	 * The cached value of the '{@link #getMaterial() <em>Material</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaterial()
	 * @generated
	 * @ordered
	 */
	protected Material material;

	/**
	 * The default value of the '{@link #getConductivity() <em>Conductivity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConductivity()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity CONDUCTIVITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getConductivity() <em>Conductivity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConductivity()
	 * @generated
	 * @ordered
	 */
	protected Quantity conductivity = CONDUCTIVITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getLength() <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLength()
	 * @generated
	 * @ordered
	 */
	protected static final Double LENGTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLength() <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLength()
	 * @generated
	 * @ordered
	 */
	protected Double length = LENGTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getTerms() <em>Terms</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTerms()
	 * @generated
	 * @ordered
	 */
	protected static final Integer TERMS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTerms() <em>Terms</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTerms()
	 * @generated
	 * @ordered
	 */
	protected Integer terms = TERMS_EDEFAULT;

	/**
	 * The default value of the '{@link #getFace() <em>Face</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFace()
	 * @generated
	 * @ordered
	 */
	protected static final String FACE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFace() <em>Face</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFace()
	 * @generated
	 * @ordered
	 */
	protected String face = FACE_EDEFAULT;

	/**
	 * The default value of the '{@link #getFlux() <em>Flux</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFlux()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity FLUX_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFlux() <em>Flux</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFlux()
	 * @generated
	 * @ordered
	 */
	protected Quantity flux = FLUX_EDEFAULT;

	/**
	 * The default value of the '{@link #getReadings() <em>Readings</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReadings()
	 * @generated
	 * @ordered
	 */
	protected static final Series READINGS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getReadings() <em>Readings</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReadings()
	 * @generated
	 * @ordered
	 */
	protected Series readings = READINGS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected UncertainInputImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.UNCERTAIN_INPUT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Material getMaterial() {
		return material;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaterial(Material newMaterial) {
		Material oldMaterial = material;
		material = newMaterial;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.UNCERTAIN_INPUT__MATERIAL, oldMaterial, material));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getConductivity() {
		return conductivity;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setConductivity(Quantity newConductivity) {
		Quantity oldConductivity = conductivity;
		conductivity = newConductivity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.UNCERTAIN_INPUT__CONDUCTIVITY, oldConductivity, conductivity));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getLength() {
		return length;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLength(Double newLength) {
		Double oldLength = length;
		length = newLength;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.UNCERTAIN_INPUT__LENGTH, oldLength, length));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getTerms() {
		return terms;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTerms(Integer newTerms) {
		Integer oldTerms = terms;
		terms = newTerms;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.UNCERTAIN_INPUT__TERMS, oldTerms, terms));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFace() {
		return face;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFace(String newFace) {
		String oldFace = face;
		face = newFace;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.UNCERTAIN_INPUT__FACE, oldFace, face));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getFlux() {
		return flux;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFlux(Quantity newFlux) {
		Quantity oldFlux = flux;
		flux = newFlux;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.UNCERTAIN_INPUT__FLUX, oldFlux, flux));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Series getReadings() {
		return readings;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReadings(Series newReadings) {
		Series oldReadings = readings;
		readings = newReadings;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.UNCERTAIN_INPUT__READINGS, oldReadings, readings));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RfxPackage.UNCERTAIN_INPUT__MATERIAL:
				return getMaterial();
			case RfxPackage.UNCERTAIN_INPUT__CONDUCTIVITY:
				return getConductivity();
			case RfxPackage.UNCERTAIN_INPUT__LENGTH:
				return getLength();
			case RfxPackage.UNCERTAIN_INPUT__TERMS:
				return getTerms();
			case RfxPackage.UNCERTAIN_INPUT__FACE:
				return getFace();
			case RfxPackage.UNCERTAIN_INPUT__FLUX:
				return getFlux();
			case RfxPackage.UNCERTAIN_INPUT__READINGS:
				return getReadings();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case RfxPackage.UNCERTAIN_INPUT__MATERIAL:
				setMaterial((Material)newValue);
				return;
			case RfxPackage.UNCERTAIN_INPUT__CONDUCTIVITY:
				setConductivity((Quantity)newValue);
				return;
			case RfxPackage.UNCERTAIN_INPUT__LENGTH:
				setLength((Double)newValue);
				return;
			case RfxPackage.UNCERTAIN_INPUT__TERMS:
				setTerms((Integer)newValue);
				return;
			case RfxPackage.UNCERTAIN_INPUT__FACE:
				setFace((String)newValue);
				return;
			case RfxPackage.UNCERTAIN_INPUT__FLUX:
				setFlux((Quantity)newValue);
				return;
			case RfxPackage.UNCERTAIN_INPUT__READINGS:
				setReadings((Series)newValue);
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
			case RfxPackage.UNCERTAIN_INPUT__MATERIAL:
				setMaterial((Material)null);
				return;
			case RfxPackage.UNCERTAIN_INPUT__CONDUCTIVITY:
				setConductivity(CONDUCTIVITY_EDEFAULT);
				return;
			case RfxPackage.UNCERTAIN_INPUT__LENGTH:
				setLength(LENGTH_EDEFAULT);
				return;
			case RfxPackage.UNCERTAIN_INPUT__TERMS:
				setTerms(TERMS_EDEFAULT);
				return;
			case RfxPackage.UNCERTAIN_INPUT__FACE:
				setFace(FACE_EDEFAULT);
				return;
			case RfxPackage.UNCERTAIN_INPUT__FLUX:
				setFlux(FLUX_EDEFAULT);
				return;
			case RfxPackage.UNCERTAIN_INPUT__READINGS:
				setReadings(READINGS_EDEFAULT);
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
			case RfxPackage.UNCERTAIN_INPUT__MATERIAL:
				return material != null;
			case RfxPackage.UNCERTAIN_INPUT__CONDUCTIVITY:
				return CONDUCTIVITY_EDEFAULT == null ? conductivity != null : !CONDUCTIVITY_EDEFAULT.equals(conductivity);
			case RfxPackage.UNCERTAIN_INPUT__LENGTH:
				return LENGTH_EDEFAULT == null ? length != null : !LENGTH_EDEFAULT.equals(length);
			case RfxPackage.UNCERTAIN_INPUT__TERMS:
				return TERMS_EDEFAULT == null ? terms != null : !TERMS_EDEFAULT.equals(terms);
			case RfxPackage.UNCERTAIN_INPUT__FACE:
				return FACE_EDEFAULT == null ? face != null : !FACE_EDEFAULT.equals(face);
			case RfxPackage.UNCERTAIN_INPUT__FLUX:
				return FLUX_EDEFAULT == null ? flux != null : !FLUX_EDEFAULT.equals(flux);
			case RfxPackage.UNCERTAIN_INPUT__READINGS:
				return READINGS_EDEFAULT == null ? readings != null : !READINGS_EDEFAULT.equals(readings);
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
		result.append(" (conductivity: ");
		result.append(conductivity);
		result.append(", length: ");
		result.append(length);
		result.append(", terms: ");
		result.append(terms);
		result.append(", face: ");
		result.append(face);
		result.append(", flux: ");
		result.append(flux);
		result.append(", readings: ");
		result.append(readings);
		result.append(')');
		return result.toString();
	}

} //UncertainInputImpl
