/**
 */
package org.retroflux.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.retroflux.model.RfxPackage;
import org.retroflux.model.RoundBody;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Round Body</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.impl.RoundBodyImpl#getBoreRadius <em>Bore Radius</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class RoundBodyImpl extends LayeredBodyImpl implements RoundBody {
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
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected RoundBodyImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.ROUND_BODY;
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
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.ROUND_BODY__BORE_RADIUS, oldBoreRadius, boreRadius));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RfxPackage.ROUND_BODY__BORE_RADIUS:
				return getBoreRadius();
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
			case RfxPackage.ROUND_BODY__BORE_RADIUS:
				setBoreRadius((Double)newValue);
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
			case RfxPackage.ROUND_BODY__BORE_RADIUS:
				setBoreRadius(BORE_RADIUS_EDEFAULT);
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
			case RfxPackage.ROUND_BODY__BORE_RADIUS:
				return boreRadius != BORE_RADIUS_EDEFAULT;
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
		result.append(" (boreRadius: ");
		result.append(boreRadius);
		result.append(')');
		return result.toString();
	}

} //RoundBodyImpl
