/**
 */
package org.retroflux.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.retroflux.model.Rectangle;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.Section;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Rectangle</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.impl.RectangleImpl#isAxisymmetric <em>Axisymmetric</em>}</li>
 *   <li>{@link org.retroflux.model.impl.RectangleImpl#getWidth <em>Width</em>}</li>
 *   <li>{@link org.retroflux.model.impl.RectangleImpl#getBoreRadius <em>Bore Radius</em>}</li>
 *   <li>{@link org.retroflux.model.impl.RectangleImpl#isTriangles <em>Triangles</em>}</li>
 * </ul>
 *
 * @generated
 */
public class RectangleImpl extends StackedBodyImpl implements Rectangle {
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
	 * The default value of the '{@link #getWidth() <em>Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWidth()
	 * @generated
	 * @ordered
	 */
	protected static final Double WIDTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWidth() <em>Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWidth()
	 * @generated
	 * @ordered
	 */
	protected Double width = WIDTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getBoreRadius() <em>Bore Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBoreRadius()
	 * @generated
	 * @ordered
	 */
	protected static final double BORE_RADIUS_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getBoreRadius() <em>Bore Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBoreRadius()
	 * @generated
	 * @ordered
	 */
	protected double boreRadius = BORE_RADIUS_EDEFAULT;

	/**
	 * The default value of the '{@link #isTriangles() <em>Triangles</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isTriangles()
	 * @generated
	 * @ordered
	 */
	protected static final boolean TRIANGLES_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isTriangles() <em>Triangles</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isTriangles()
	 * @generated
	 * @ordered
	 */
	protected boolean triangles = TRIANGLES_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected RectangleImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.RECTANGLE;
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
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.RECTANGLE__AXISYMMETRIC, oldAxisymmetric, axisymmetric));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getWidth() {
		return width;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWidth(Double newWidth) {
		Double oldWidth = width;
		width = newWidth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.RECTANGLE__WIDTH, oldWidth, width));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getBoreRadius() {
		return boreRadius;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBoreRadius(double newBoreRadius) {
		double oldBoreRadius = boreRadius;
		boreRadius = newBoreRadius;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.RECTANGLE__BORE_RADIUS, oldBoreRadius, boreRadius));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isTriangles() {
		return triangles;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTriangles(boolean newTriangles) {
		boolean oldTriangles = triangles;
		triangles = newTriangles;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.RECTANGLE__TRIANGLES, oldTriangles, triangles));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RfxPackage.RECTANGLE__AXISYMMETRIC:
				return isAxisymmetric();
			case RfxPackage.RECTANGLE__WIDTH:
				return getWidth();
			case RfxPackage.RECTANGLE__BORE_RADIUS:
				return getBoreRadius();
			case RfxPackage.RECTANGLE__TRIANGLES:
				return isTriangles();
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
			case RfxPackage.RECTANGLE__AXISYMMETRIC:
				setAxisymmetric((Boolean)newValue);
				return;
			case RfxPackage.RECTANGLE__WIDTH:
				setWidth((Double)newValue);
				return;
			case RfxPackage.RECTANGLE__BORE_RADIUS:
				setBoreRadius((Double)newValue);
				return;
			case RfxPackage.RECTANGLE__TRIANGLES:
				setTriangles((Boolean)newValue);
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
			case RfxPackage.RECTANGLE__AXISYMMETRIC:
				setAxisymmetric(AXISYMMETRIC_EDEFAULT);
				return;
			case RfxPackage.RECTANGLE__WIDTH:
				setWidth(WIDTH_EDEFAULT);
				return;
			case RfxPackage.RECTANGLE__BORE_RADIUS:
				setBoreRadius(BORE_RADIUS_EDEFAULT);
				return;
			case RfxPackage.RECTANGLE__TRIANGLES:
				setTriangles(TRIANGLES_EDEFAULT);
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
			case RfxPackage.RECTANGLE__AXISYMMETRIC:
				return axisymmetric != AXISYMMETRIC_EDEFAULT;
			case RfxPackage.RECTANGLE__WIDTH:
				return WIDTH_EDEFAULT == null ? width != null : !WIDTH_EDEFAULT.equals(width);
			case RfxPackage.RECTANGLE__BORE_RADIUS:
				return boreRadius != BORE_RADIUS_EDEFAULT;
			case RfxPackage.RECTANGLE__TRIANGLES:
				return triangles != TRIANGLES_EDEFAULT;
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
				case RfxPackage.RECTANGLE__AXISYMMETRIC: return RfxPackage.SECTION__AXISYMMETRIC;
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
				case RfxPackage.SECTION__AXISYMMETRIC: return RfxPackage.RECTANGLE__AXISYMMETRIC;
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
		result.append(", width: ");
		result.append(width);
		result.append(", boreRadius: ");
		result.append(boreRadius);
		result.append(", triangles: ");
		result.append(triangles);
		result.append(')');
		return result.toString();
	}

} //RectangleImpl
