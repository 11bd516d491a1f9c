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
import org.retroflux.model.Hole;
import org.retroflux.model.Material;
import org.retroflux.model.Polygon;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.Section;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Polygon</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.impl.PolygonImpl#isAxisymmetric <em>Axisymmetric</em>}</li>
 *   <li>{@link org.retroflux.model.impl.PolygonImpl#getMaterial <em>Material</em>}</li>
 *   <li>{@link org.retroflux.model.impl.PolygonImpl#getCorners <em>Corners</em>}</li>
 *   <li>{@link org.retroflux.model.impl.PolygonImpl#getHoles <em>Holes</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PolygonImpl extends ShapedBodyImpl implements Polygon {
	/**
	 * The default value of the '{@link #isAxisymmetric() <em>Axisymmetric</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAxisymmetric()
	 * @generated
	 * @ordered
	 */
	protected static final boolean AXISYMMETRIC_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isAxisymmetric() <em>Axisymmetric</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAxisymmetric()
	 * @generated
	 * @ordered
	 */
	protected boolean axisymmetric = AXISYMMETRIC_EDEFAULT;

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
	 * The cached value of the '{@link #getCorners() <em>Corners</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCorners()
	 * @generated
	 * @ordered
	 */
	protected EList<Corner> corners;

	/**
	 * The cached value of the '{@link #getHoles() <em>Holes</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHoles()
	 * @generated
	 * @ordered
	 */
	protected EList<Hole> holes;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PolygonImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.POLYGON;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isAxisymmetric() {
		return axisymmetric;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAxisymmetric(boolean newAxisymmetric) {
		boolean oldAxisymmetric = axisymmetric;
		axisymmetric = newAxisymmetric;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.POLYGON__AXISYMMETRIC, oldAxisymmetric, axisymmetric));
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
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.POLYGON__MATERIAL, oldMaterial, material));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Corner> getCorners() {
		if (corners == null) {
			corners = new EObjectContainmentEList<Corner>(Corner.class, this, RfxPackage.POLYGON__CORNERS);
		}
		return corners;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Hole> getHoles() {
		if (holes == null) {
			holes = new EObjectContainmentEList<Hole>(Hole.class, this, RfxPackage.POLYGON__HOLES);
		}
		return holes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case RfxPackage.POLYGON__CORNERS:
				return ((InternalEList<?>)getCorners()).basicRemove(otherEnd, msgs);
			case RfxPackage.POLYGON__HOLES:
				return ((InternalEList<?>)getHoles()).basicRemove(otherEnd, msgs);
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
			case RfxPackage.POLYGON__AXISYMMETRIC:
				return isAxisymmetric();
			case RfxPackage.POLYGON__MATERIAL:
				return getMaterial();
			case RfxPackage.POLYGON__CORNERS:
				return getCorners();
			case RfxPackage.POLYGON__HOLES:
				return getHoles();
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
			case RfxPackage.POLYGON__AXISYMMETRIC:
				setAxisymmetric((Boolean)newValue);
				return;
			case RfxPackage.POLYGON__MATERIAL:
				setMaterial((Material)newValue);
				return;
			case RfxPackage.POLYGON__CORNERS:
				getCorners().clear();
				getCorners().addAll((Collection<? extends Corner>)newValue);
				return;
			case RfxPackage.POLYGON__HOLES:
				getHoles().clear();
				getHoles().addAll((Collection<? extends Hole>)newValue);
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
			case RfxPackage.POLYGON__AXISYMMETRIC:
				setAxisymmetric(AXISYMMETRIC_EDEFAULT);
				return;
			case RfxPackage.POLYGON__MATERIAL:
				setMaterial((Material)null);
				return;
			case RfxPackage.POLYGON__CORNERS:
				getCorners().clear();
				return;
			case RfxPackage.POLYGON__HOLES:
				getHoles().clear();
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
			case RfxPackage.POLYGON__AXISYMMETRIC:
				return axisymmetric != AXISYMMETRIC_EDEFAULT;
			case RfxPackage.POLYGON__MATERIAL:
				return material != null;
			case RfxPackage.POLYGON__CORNERS:
				return corners != null && !corners.isEmpty();
			case RfxPackage.POLYGON__HOLES:
				return holes != null && !holes.isEmpty();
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
		if (baseClass == Section.class) {
			switch (derivedFeatureID) {
				case RfxPackage.POLYGON__AXISYMMETRIC: return RfxPackage.SECTION__AXISYMMETRIC;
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
		if (baseClass == Section.class) {
			switch (baseFeatureID) {
				case RfxPackage.SECTION__AXISYMMETRIC: return RfxPackage.POLYGON__AXISYMMETRIC;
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
		result.append(" (axisymmetric: ");
		result.append(axisymmetric);
		result.append(')');
		return result.toString();
	}

} //PolygonImpl
