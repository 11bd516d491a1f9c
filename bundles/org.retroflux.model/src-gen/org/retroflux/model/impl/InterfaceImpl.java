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

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.retroflux.model.Corner;
import org.retroflux.model.Estimable;
import org.retroflux.model.Fit;
import org.retroflux.model.Interface;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.Tolerance;
import org.retroflux.model.Unknown;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Interface</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.impl.InterfaceImpl#getUnknowns <em>Unknowns</em>}</li>
 *   <li>{@link org.retroflux.model.impl.InterfaceImpl#getTolerances <em>Tolerances</em>}</li>
 *   <li>{@link org.retroflux.model.impl.InterfaceImpl#getFits <em>Fits</em>}</li>
 *   <li>{@link org.retroflux.model.impl.InterfaceImpl#getHtc <em>Htc</em>}</li>
 *   <li>{@link org.retroflux.model.impl.InterfaceImpl#getFluidTemperature <em>Fluid Temperature</em>}</li>
 *   <li>{@link org.retroflux.model.impl.InterfaceImpl#getCorners <em>Corners</em>}</li>
 * </ul>
 *
 * @generated
 */
public class InterfaceImpl extends NamedImpl implements Interface {
	/**
	 * The cached value of the '{@link #getUnknowns() <em>Unknowns</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnknowns()
	 * @generated
	 * @ordered
	 */
	protected EList<Unknown> unknowns;

	/**
	 * The cached value of the '{@link #getTolerances() <em>Tolerances</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTolerances()
	 * @generated
	 * @ordered
	 */
	protected EList<Tolerance> tolerances;

	/**
	 * The cached value of the '{@link #getFits() <em>Fits</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFits()
	 * @generated
	 * @ordered
	 */
	protected EList<Fit> fits;

	/**
	 * The default value of the '{@link #getHtc() <em>Htc</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHtc()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity HTC_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHtc() <em>Htc</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHtc()
	 * @generated
	 * @ordered
	 */
	protected Quantity htc = HTC_EDEFAULT;

	/**
	 * The default value of the '{@link #getFluidTemperature() <em>Fluid Temperature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFluidTemperature()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity FLUID_TEMPERATURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFluidTemperature() <em>Fluid Temperature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFluidTemperature()
	 * @generated
	 * @ordered
	 */
	protected Quantity fluidTemperature = FLUID_TEMPERATURE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getCorners() <em>Corners</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCorners()
	 * @generated
	 * @ordered
	 */
	protected EList<Corner> corners;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected InterfaceImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.INTERFACE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Unknown> getUnknowns() {
		if (unknowns == null) {
			unknowns = new EObjectContainmentEList<Unknown>(Unknown.class, this, RfxPackage.INTERFACE__UNKNOWNS);
		}
		return unknowns;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Tolerance> getTolerances() {
		if (tolerances == null) {
			tolerances = new EObjectContainmentEList<Tolerance>(Tolerance.class, this, RfxPackage.INTERFACE__TOLERANCES);
		}
		return tolerances;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Fit> getFits() {
		if (fits == null) {
			fits = new EObjectContainmentEList<Fit>(Fit.class, this, RfxPackage.INTERFACE__FITS);
		}
		return fits;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getHtc() {
		return htc;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHtc(Quantity newHtc) {
		Quantity oldHtc = htc;
		htc = newHtc;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.INTERFACE__HTC, oldHtc, htc));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getFluidTemperature() {
		return fluidTemperature;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFluidTemperature(Quantity newFluidTemperature) {
		Quantity oldFluidTemperature = fluidTemperature;
		fluidTemperature = newFluidTemperature;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.INTERFACE__FLUID_TEMPERATURE, oldFluidTemperature, fluidTemperature));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Corner> getCorners() {
		if (corners == null) {
			corners = new EObjectContainmentEList<Corner>(Corner.class, this, RfxPackage.INTERFACE__CORNERS);
		}
		return corners;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case RfxPackage.INTERFACE__UNKNOWNS:
				return ((InternalEList<?>)getUnknowns()).basicRemove(otherEnd, msgs);
			case RfxPackage.INTERFACE__TOLERANCES:
				return ((InternalEList<?>)getTolerances()).basicRemove(otherEnd, msgs);
			case RfxPackage.INTERFACE__FITS:
				return ((InternalEList<?>)getFits()).basicRemove(otherEnd, msgs);
			case RfxPackage.INTERFACE__CORNERS:
				return ((InternalEList<?>)getCorners()).basicRemove(otherEnd, msgs);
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
			case RfxPackage.INTERFACE__UNKNOWNS:
				return getUnknowns();
			case RfxPackage.INTERFACE__TOLERANCES:
				return getTolerances();
			case RfxPackage.INTERFACE__FITS:
				return getFits();
			case RfxPackage.INTERFACE__HTC:
				return getHtc();
			case RfxPackage.INTERFACE__FLUID_TEMPERATURE:
				return getFluidTemperature();
			case RfxPackage.INTERFACE__CORNERS:
				return getCorners();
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
			case RfxPackage.INTERFACE__UNKNOWNS:
				getUnknowns().clear();
				getUnknowns().addAll((Collection<? extends Unknown>)newValue);
				return;
			case RfxPackage.INTERFACE__TOLERANCES:
				getTolerances().clear();
				getTolerances().addAll((Collection<? extends Tolerance>)newValue);
				return;
			case RfxPackage.INTERFACE__FITS:
				getFits().clear();
				getFits().addAll((Collection<? extends Fit>)newValue);
				return;
			case RfxPackage.INTERFACE__HTC:
				setHtc((Quantity)newValue);
				return;
			case RfxPackage.INTERFACE__FLUID_TEMPERATURE:
				setFluidTemperature((Quantity)newValue);
				return;
			case RfxPackage.INTERFACE__CORNERS:
				getCorners().clear();
				getCorners().addAll((Collection<? extends Corner>)newValue);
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
			case RfxPackage.INTERFACE__UNKNOWNS:
				getUnknowns().clear();
				return;
			case RfxPackage.INTERFACE__TOLERANCES:
				getTolerances().clear();
				return;
			case RfxPackage.INTERFACE__FITS:
				getFits().clear();
				return;
			case RfxPackage.INTERFACE__HTC:
				setHtc(HTC_EDEFAULT);
				return;
			case RfxPackage.INTERFACE__FLUID_TEMPERATURE:
				setFluidTemperature(FLUID_TEMPERATURE_EDEFAULT);
				return;
			case RfxPackage.INTERFACE__CORNERS:
				getCorners().clear();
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
			case RfxPackage.INTERFACE__UNKNOWNS:
				return unknowns != null && !unknowns.isEmpty();
			case RfxPackage.INTERFACE__TOLERANCES:
				return tolerances != null && !tolerances.isEmpty();
			case RfxPackage.INTERFACE__FITS:
				return fits != null && !fits.isEmpty();
			case RfxPackage.INTERFACE__HTC:
				return HTC_EDEFAULT == null ? htc != null : !HTC_EDEFAULT.equals(htc);
			case RfxPackage.INTERFACE__FLUID_TEMPERATURE:
				return FLUID_TEMPERATURE_EDEFAULT == null ? fluidTemperature != null : !FLUID_TEMPERATURE_EDEFAULT.equals(fluidTemperature);
			case RfxPackage.INTERFACE__CORNERS:
				return corners != null && !corners.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eBaseStructuralFeatureID(int derivedFeatureID, Class<?> baseClass) {
		if (baseClass == Estimable.class) {
			switch (derivedFeatureID) {
				case RfxPackage.INTERFACE__UNKNOWNS: return RfxPackage.ESTIMABLE__UNKNOWNS;
				case RfxPackage.INTERFACE__TOLERANCES: return RfxPackage.ESTIMABLE__TOLERANCES;
				case RfxPackage.INTERFACE__FITS: return RfxPackage.ESTIMABLE__FITS;
				default: return -1;
			}
		}
		return super.eBaseStructuralFeatureID(derivedFeatureID, baseClass);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eDerivedStructuralFeatureID(int baseFeatureID, Class<?> baseClass) {
		if (baseClass == Estimable.class) {
			switch (baseFeatureID) {
				case RfxPackage.ESTIMABLE__UNKNOWNS: return RfxPackage.INTERFACE__UNKNOWNS;
				case RfxPackage.ESTIMABLE__TOLERANCES: return RfxPackage.INTERFACE__TOLERANCES;
				case RfxPackage.ESTIMABLE__FITS: return RfxPackage.INTERFACE__FITS;
				default: return -1;
			}
		}
		return super.eDerivedStructuralFeatureID(baseFeatureID, baseClass);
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
		result.append(" (htc: ");
		result.append(htc);
		result.append(", fluidTemperature: ");
		result.append(fluidTemperature);
		result.append(')');
		return result.toString();
	}

} //InterfaceImpl
