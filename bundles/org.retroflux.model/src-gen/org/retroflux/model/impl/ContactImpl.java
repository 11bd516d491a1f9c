/**
 */
package org.retroflux.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.retroflux.model.Contact;
import org.retroflux.model.RfxPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Contact</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.impl.ContactImpl#getBetween <em>Between</em>}</li>
 *   <li>{@link org.retroflux.model.impl.ContactImpl#getAnd <em>And</em>}</li>
 *   <li>{@link org.retroflux.model.impl.ContactImpl#getResistance <em>Resistance</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ContactImpl extends EstimableImpl implements Contact {
	/**
	 * The default value of the '{@link #getBetween() <em>Between</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBetween()
	 * @generated
	 * @ordered
	 */
	protected static final String BETWEEN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBetween() <em>Between</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBetween()
	 * @generated
	 * @ordered
	 */
	protected String between = BETWEEN_EDEFAULT;

	/**
	 * The default value of the '{@link #getAnd() <em>And</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAnd()
	 * @generated
	 * @ordered
	 */
	protected static final String AND_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAnd() <em>And</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAnd()
	 * @generated
	 * @ordered
	 */
	protected String and = AND_EDEFAULT;

	/**
	 * The default value of the '{@link #getResistance() <em>Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResistance()
	 * @generated
	 * @ordered
	 */
	protected static final Double RESISTANCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getResistance() <em>Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResistance()
	 * @generated
	 * @ordered
	 */
	protected Double resistance = RESISTANCE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ContactImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.CONTACT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getBetween() {
		return between;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBetween(String newBetween) {
		String oldBetween = between;
		between = newBetween;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.CONTACT__BETWEEN, oldBetween, between));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAnd() {
		return and;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAnd(String newAnd) {
		String oldAnd = and;
		and = newAnd;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.CONTACT__AND, oldAnd, and));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getResistance() {
		return resistance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setResistance(Double newResistance) {
		Double oldResistance = resistance;
		resistance = newResistance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.CONTACT__RESISTANCE, oldResistance, resistance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RfxPackage.CONTACT__BETWEEN:
				return getBetween();
			case RfxPackage.CONTACT__AND:
				return getAnd();
			case RfxPackage.CONTACT__RESISTANCE:
				return getResistance();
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
			case RfxPackage.CONTACT__BETWEEN:
				setBetween((String)newValue);
				return;
			case RfxPackage.CONTACT__AND:
				setAnd((String)newValue);
				return;
			case RfxPackage.CONTACT__RESISTANCE:
				setResistance((Double)newValue);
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
			case RfxPackage.CONTACT__BETWEEN:
				setBetween(BETWEEN_EDEFAULT);
				return;
			case RfxPackage.CONTACT__AND:
				setAnd(AND_EDEFAULT);
				return;
			case RfxPackage.CONTACT__RESISTANCE:
				setResistance(RESISTANCE_EDEFAULT);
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
			case RfxPackage.CONTACT__BETWEEN:
				return BETWEEN_EDEFAULT == null ? between != null : !BETWEEN_EDEFAULT.equals(between);
			case RfxPackage.CONTACT__AND:
				return AND_EDEFAULT == null ? and != null : !AND_EDEFAULT.equals(and);
			case RfxPackage.CONTACT__RESISTANCE:
				return RESISTANCE_EDEFAULT == null ? resistance != null : !RESISTANCE_EDEFAULT.equals(resistance);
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
		result.append(" (between: ");
		result.append(between);
		result.append(", and: ");
		result.append(and);
		result.append(", resistance: ");
		result.append(resistance);
		result.append(')');
		return result.toString();
	}

} //ContactImpl
