/**
 */
package org.retroflux.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.retroflux.model.Leak;
import org.retroflux.model.RfxPackage;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Leak</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.impl.LeakImpl#getVelocityX <em>Velocity X</em>}</li>
 *   <li>{@link org.retroflux.model.impl.LeakImpl#getVelocityY <em>Velocity Y</em>}</li>
 * </ul>
 *
 * @generated
 */
public class LeakImpl extends DefectImpl implements Leak {
	/**
	 * The default value of the '{@link #getVelocityX() <em>Velocity X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVelocityX()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity VELOCITY_X_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getVelocityX() <em>Velocity X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVelocityX()
	 * @generated
	 * @ordered
	 */
	protected Quantity velocityX = VELOCITY_X_EDEFAULT;

	/**
	 * The default value of the '{@link #getVelocityY() <em>Velocity Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVelocityY()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity VELOCITY_Y_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getVelocityY() <em>Velocity Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVelocityY()
	 * @generated
	 * @ordered
	 */
	protected Quantity velocityY = VELOCITY_Y_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected LeakImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.LEAK;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getVelocityX() {
		return velocityX;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVelocityX(Quantity newVelocityX) {
		Quantity oldVelocityX = velocityX;
		velocityX = newVelocityX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.LEAK__VELOCITY_X, oldVelocityX, velocityX));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getVelocityY() {
		return velocityY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVelocityY(Quantity newVelocityY) {
		Quantity oldVelocityY = velocityY;
		velocityY = newVelocityY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.LEAK__VELOCITY_Y, oldVelocityY, velocityY));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RfxPackage.LEAK__VELOCITY_X:
				return getVelocityX();
			case RfxPackage.LEAK__VELOCITY_Y:
				return getVelocityY();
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
			case RfxPackage.LEAK__VELOCITY_X:
				setVelocityX((Quantity)newValue);
				return;
			case RfxPackage.LEAK__VELOCITY_Y:
				setVelocityY((Quantity)newValue);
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
			case RfxPackage.LEAK__VELOCITY_X:
				setVelocityX(VELOCITY_X_EDEFAULT);
				return;
			case RfxPackage.LEAK__VELOCITY_Y:
				setVelocityY(VELOCITY_Y_EDEFAULT);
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
			case RfxPackage.LEAK__VELOCITY_X:
				return VELOCITY_X_EDEFAULT == null ? velocityX != null : !VELOCITY_X_EDEFAULT.equals(velocityX);
			case RfxPackage.LEAK__VELOCITY_Y:
				return VELOCITY_Y_EDEFAULT == null ? velocityY != null : !VELOCITY_Y_EDEFAULT.equals(velocityY);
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
		result.append(" (velocityX: ");
		result.append(velocityX);
		result.append(", velocityY: ");
		result.append(velocityY);
		result.append(')');
		return result.toString();
	}

} //LeakImpl
