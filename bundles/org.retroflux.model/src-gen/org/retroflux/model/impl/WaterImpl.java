/**
 */
package org.retroflux.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.retroflux.model.RfxPackage;
import org.retroflux.model.Water;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Water</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.impl.WaterImpl#getDepth <em>Depth</em>}</li>
 *   <li>{@link org.retroflux.model.impl.WaterImpl#getVelocity <em>Velocity</em>}</li>
 *   <li>{@link org.retroflux.model.impl.WaterImpl#getVelocityY <em>Velocity Y</em>}</li>
 *   <li>{@link org.retroflux.model.impl.WaterImpl#getFlowRate <em>Flow Rate</em>}</li>
 *   <li>{@link org.retroflux.model.impl.WaterImpl#getDispersion <em>Dispersion</em>}</li>
 *   <li>{@link org.retroflux.model.impl.WaterImpl#getCrossDispersion <em>Cross Dispersion</em>}</li>
 *   <li>{@link org.retroflux.model.impl.WaterImpl#getDecay <em>Decay</em>}</li>
 *   <li>{@link org.retroflux.model.impl.WaterImpl#getRecovery <em>Recovery</em>}</li>
 * </ul>
 *
 * @generated
 */
public class WaterImpl extends EstimableImpl implements Water {
	/**
	 * The default value of the '{@link #getDepth() <em>Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDepth()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity DEPTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDepth() <em>Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDepth()
	 * @generated
	 * @ordered
	 */
	protected Quantity depth = DEPTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getVelocity() <em>Velocity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVelocity()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity VELOCITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getVelocity() <em>Velocity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVelocity()
	 * @generated
	 * @ordered
	 */
	protected Quantity velocity = VELOCITY_EDEFAULT;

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
	 * The default value of the '{@link #getFlowRate() <em>Flow Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFlowRate()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity FLOW_RATE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFlowRate() <em>Flow Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFlowRate()
	 * @generated
	 * @ordered
	 */
	protected Quantity flowRate = FLOW_RATE_EDEFAULT;

	/**
	 * The default value of the '{@link #getDispersion() <em>Dispersion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDispersion()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity DISPERSION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDispersion() <em>Dispersion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDispersion()
	 * @generated
	 * @ordered
	 */
	protected Quantity dispersion = DISPERSION_EDEFAULT;

	/**
	 * The default value of the '{@link #getCrossDispersion() <em>Cross Dispersion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrossDispersion()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity CROSS_DISPERSION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCrossDispersion() <em>Cross Dispersion</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrossDispersion()
	 * @generated
	 * @ordered
	 */
	protected Quantity crossDispersion = CROSS_DISPERSION_EDEFAULT;

	/**
	 * The default value of the '{@link #getDecay() <em>Decay</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDecay()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity DECAY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDecay() <em>Decay</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDecay()
	 * @generated
	 * @ordered
	 */
	protected Quantity decay = DECAY_EDEFAULT;

	/**
	 * The default value of the '{@link #getRecovery() <em>Recovery</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRecovery()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity RECOVERY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRecovery() <em>Recovery</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRecovery()
	 * @generated
	 * @ordered
	 */
	protected Quantity recovery = RECOVERY_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected WaterImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.WATER;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getDepth() {
		return depth;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDepth(Quantity newDepth) {
		Quantity oldDepth = depth;
		depth = newDepth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.WATER__DEPTH, oldDepth, depth));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getVelocity() {
		return velocity;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVelocity(Quantity newVelocity) {
		Quantity oldVelocity = velocity;
		velocity = newVelocity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.WATER__VELOCITY, oldVelocity, velocity));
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
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.WATER__VELOCITY_Y, oldVelocityY, velocityY));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getFlowRate() {
		return flowRate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFlowRate(Quantity newFlowRate) {
		Quantity oldFlowRate = flowRate;
		flowRate = newFlowRate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.WATER__FLOW_RATE, oldFlowRate, flowRate));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getDispersion() {
		return dispersion;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDispersion(Quantity newDispersion) {
		Quantity oldDispersion = dispersion;
		dispersion = newDispersion;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.WATER__DISPERSION, oldDispersion, dispersion));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getCrossDispersion() {
		return crossDispersion;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCrossDispersion(Quantity newCrossDispersion) {
		Quantity oldCrossDispersion = crossDispersion;
		crossDispersion = newCrossDispersion;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.WATER__CROSS_DISPERSION, oldCrossDispersion, crossDispersion));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getDecay() {
		return decay;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDecay(Quantity newDecay) {
		Quantity oldDecay = decay;
		decay = newDecay;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.WATER__DECAY, oldDecay, decay));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getRecovery() {
		return recovery;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRecovery(Quantity newRecovery) {
		Quantity oldRecovery = recovery;
		recovery = newRecovery;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.WATER__RECOVERY, oldRecovery, recovery));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RfxPackage.WATER__DEPTH:
				return getDepth();
			case RfxPackage.WATER__VELOCITY:
				return getVelocity();
			case RfxPackage.WATER__VELOCITY_Y:
				return getVelocityY();
			case RfxPackage.WATER__FLOW_RATE:
				return getFlowRate();
			case RfxPackage.WATER__DISPERSION:
				return getDispersion();
			case RfxPackage.WATER__CROSS_DISPERSION:
				return getCrossDispersion();
			case RfxPackage.WATER__DECAY:
				return getDecay();
			case RfxPackage.WATER__RECOVERY:
				return getRecovery();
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
			case RfxPackage.WATER__DEPTH:
				setDepth((Quantity)newValue);
				return;
			case RfxPackage.WATER__VELOCITY:
				setVelocity((Quantity)newValue);
				return;
			case RfxPackage.WATER__VELOCITY_Y:
				setVelocityY((Quantity)newValue);
				return;
			case RfxPackage.WATER__FLOW_RATE:
				setFlowRate((Quantity)newValue);
				return;
			case RfxPackage.WATER__DISPERSION:
				setDispersion((Quantity)newValue);
				return;
			case RfxPackage.WATER__CROSS_DISPERSION:
				setCrossDispersion((Quantity)newValue);
				return;
			case RfxPackage.WATER__DECAY:
				setDecay((Quantity)newValue);
				return;
			case RfxPackage.WATER__RECOVERY:
				setRecovery((Quantity)newValue);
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
			case RfxPackage.WATER__DEPTH:
				setDepth(DEPTH_EDEFAULT);
				return;
			case RfxPackage.WATER__VELOCITY:
				setVelocity(VELOCITY_EDEFAULT);
				return;
			case RfxPackage.WATER__VELOCITY_Y:
				setVelocityY(VELOCITY_Y_EDEFAULT);
				return;
			case RfxPackage.WATER__FLOW_RATE:
				setFlowRate(FLOW_RATE_EDEFAULT);
				return;
			case RfxPackage.WATER__DISPERSION:
				setDispersion(DISPERSION_EDEFAULT);
				return;
			case RfxPackage.WATER__CROSS_DISPERSION:
				setCrossDispersion(CROSS_DISPERSION_EDEFAULT);
				return;
			case RfxPackage.WATER__DECAY:
				setDecay(DECAY_EDEFAULT);
				return;
			case RfxPackage.WATER__RECOVERY:
				setRecovery(RECOVERY_EDEFAULT);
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
			case RfxPackage.WATER__DEPTH:
				return DEPTH_EDEFAULT == null ? depth != null : !DEPTH_EDEFAULT.equals(depth);
			case RfxPackage.WATER__VELOCITY:
				return VELOCITY_EDEFAULT == null ? velocity != null : !VELOCITY_EDEFAULT.equals(velocity);
			case RfxPackage.WATER__VELOCITY_Y:
				return VELOCITY_Y_EDEFAULT == null ? velocityY != null : !VELOCITY_Y_EDEFAULT.equals(velocityY);
			case RfxPackage.WATER__FLOW_RATE:
				return FLOW_RATE_EDEFAULT == null ? flowRate != null : !FLOW_RATE_EDEFAULT.equals(flowRate);
			case RfxPackage.WATER__DISPERSION:
				return DISPERSION_EDEFAULT == null ? dispersion != null : !DISPERSION_EDEFAULT.equals(dispersion);
			case RfxPackage.WATER__CROSS_DISPERSION:
				return CROSS_DISPERSION_EDEFAULT == null ? crossDispersion != null : !CROSS_DISPERSION_EDEFAULT.equals(crossDispersion);
			case RfxPackage.WATER__DECAY:
				return DECAY_EDEFAULT == null ? decay != null : !DECAY_EDEFAULT.equals(decay);
			case RfxPackage.WATER__RECOVERY:
				return RECOVERY_EDEFAULT == null ? recovery != null : !RECOVERY_EDEFAULT.equals(recovery);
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
		result.append(" (depth: ");
		result.append(depth);
		result.append(", velocity: ");
		result.append(velocity);
		result.append(", velocityY: ");
		result.append(velocityY);
		result.append(", flowRate: ");
		result.append(flowRate);
		result.append(", dispersion: ");
		result.append(dispersion);
		result.append(", crossDispersion: ");
		result.append(crossDispersion);
		result.append(", decay: ");
		result.append(decay);
		result.append(", recovery: ");
		result.append(recovery);
		result.append(')');
		return result.toString();
	}

} //WaterImpl
