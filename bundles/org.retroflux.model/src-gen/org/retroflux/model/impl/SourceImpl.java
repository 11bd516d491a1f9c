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

import org.retroflux.model.Estimable;
import org.retroflux.model.Fit;
import org.retroflux.model.Layer;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.Source;
import org.retroflux.model.Tolerance;
import org.retroflux.model.Unknown;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Source</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.impl.SourceImpl#getUnknowns <em>Unknowns</em>}</li>
 *   <li>{@link org.retroflux.model.impl.SourceImpl#getTolerances <em>Tolerances</em>}</li>
 *   <li>{@link org.retroflux.model.impl.SourceImpl#getFits <em>Fits</em>}</li>
 *   <li>{@link org.retroflux.model.impl.SourceImpl#getLayer <em>Layer</em>}</li>
 *   <li>{@link org.retroflux.model.impl.SourceImpl#getRegion <em>Region</em>}</li>
 *   <li>{@link org.retroflux.model.impl.SourceImpl#getPower <em>Power</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SourceImpl extends NamedImpl implements Source {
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
	 * The cached value of the '{@link #getLayer() <em>Layer</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLayer()
	 * @generated
	 * @ordered
	 */
	protected Layer layer;

	/**
	 * The default value of the '{@link #getRegion() <em>Region</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRegion()
	 * @generated
	 * @ordered
	 */
	protected static final String REGION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRegion() <em>Region</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRegion()
	 * @generated
	 * @ordered
	 */
	protected String region = REGION_EDEFAULT;

	/**
	 * The default value of the '{@link #getPower() <em>Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPower()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity POWER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPower() <em>Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPower()
	 * @generated
	 * @ordered
	 */
	protected Quantity power = POWER_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SourceImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.SOURCE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Unknown> getUnknowns() {
		if (unknowns == null) {
			unknowns = new EObjectContainmentEList<Unknown>(Unknown.class, this, RfxPackage.SOURCE__UNKNOWNS);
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
			tolerances = new EObjectContainmentEList<Tolerance>(Tolerance.class, this, RfxPackage.SOURCE__TOLERANCES);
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
			fits = new EObjectContainmentEList<Fit>(Fit.class, this, RfxPackage.SOURCE__FITS);
		}
		return fits;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Layer getLayer() {
		return layer;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLayer(Layer newLayer) {
		Layer oldLayer = layer;
		layer = newLayer;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SOURCE__LAYER, oldLayer, layer));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRegion() {
		return region;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRegion(String newRegion) {
		String oldRegion = region;
		region = newRegion;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SOURCE__REGION, oldRegion, region));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getPower() {
		return power;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPower(Quantity newPower) {
		Quantity oldPower = power;
		power = newPower;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SOURCE__POWER, oldPower, power));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case RfxPackage.SOURCE__UNKNOWNS:
				return ((InternalEList<?>)getUnknowns()).basicRemove(otherEnd, msgs);
			case RfxPackage.SOURCE__TOLERANCES:
				return ((InternalEList<?>)getTolerances()).basicRemove(otherEnd, msgs);
			case RfxPackage.SOURCE__FITS:
				return ((InternalEList<?>)getFits()).basicRemove(otherEnd, msgs);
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
			case RfxPackage.SOURCE__UNKNOWNS:
				return getUnknowns();
			case RfxPackage.SOURCE__TOLERANCES:
				return getTolerances();
			case RfxPackage.SOURCE__FITS:
				return getFits();
			case RfxPackage.SOURCE__LAYER:
				return getLayer();
			case RfxPackage.SOURCE__REGION:
				return getRegion();
			case RfxPackage.SOURCE__POWER:
				return getPower();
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
			case RfxPackage.SOURCE__UNKNOWNS:
				getUnknowns().clear();
				getUnknowns().addAll((Collection<? extends Unknown>)newValue);
				return;
			case RfxPackage.SOURCE__TOLERANCES:
				getTolerances().clear();
				getTolerances().addAll((Collection<? extends Tolerance>)newValue);
				return;
			case RfxPackage.SOURCE__FITS:
				getFits().clear();
				getFits().addAll((Collection<? extends Fit>)newValue);
				return;
			case RfxPackage.SOURCE__LAYER:
				setLayer((Layer)newValue);
				return;
			case RfxPackage.SOURCE__REGION:
				setRegion((String)newValue);
				return;
			case RfxPackage.SOURCE__POWER:
				setPower((Quantity)newValue);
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
			case RfxPackage.SOURCE__UNKNOWNS:
				getUnknowns().clear();
				return;
			case RfxPackage.SOURCE__TOLERANCES:
				getTolerances().clear();
				return;
			case RfxPackage.SOURCE__FITS:
				getFits().clear();
				return;
			case RfxPackage.SOURCE__LAYER:
				setLayer((Layer)null);
				return;
			case RfxPackage.SOURCE__REGION:
				setRegion(REGION_EDEFAULT);
				return;
			case RfxPackage.SOURCE__POWER:
				setPower(POWER_EDEFAULT);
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
			case RfxPackage.SOURCE__UNKNOWNS:
				return unknowns != null && !unknowns.isEmpty();
			case RfxPackage.SOURCE__TOLERANCES:
				return tolerances != null && !tolerances.isEmpty();
			case RfxPackage.SOURCE__FITS:
				return fits != null && !fits.isEmpty();
			case RfxPackage.SOURCE__LAYER:
				return layer != null;
			case RfxPackage.SOURCE__REGION:
				return REGION_EDEFAULT == null ? region != null : !REGION_EDEFAULT.equals(region);
			case RfxPackage.SOURCE__POWER:
				return POWER_EDEFAULT == null ? power != null : !POWER_EDEFAULT.equals(power);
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
				case RfxPackage.SOURCE__UNKNOWNS: return RfxPackage.ESTIMABLE__UNKNOWNS;
				case RfxPackage.SOURCE__TOLERANCES: return RfxPackage.ESTIMABLE__TOLERANCES;
				case RfxPackage.SOURCE__FITS: return RfxPackage.ESTIMABLE__FITS;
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
				case RfxPackage.ESTIMABLE__UNKNOWNS: return RfxPackage.SOURCE__UNKNOWNS;
				case RfxPackage.ESTIMABLE__TOLERANCES: return RfxPackage.SOURCE__TOLERANCES;
				case RfxPackage.ESTIMABLE__FITS: return RfxPackage.SOURCE__FITS;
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
		result.append(" (region: ");
		result.append(region);
		result.append(", power: ");
		result.append(power);
		result.append(')');
		return result.toString();
	}

} //SourceImpl
