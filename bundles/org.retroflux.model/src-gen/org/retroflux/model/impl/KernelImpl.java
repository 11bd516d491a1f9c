/**
 */
package org.retroflux.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.retroflux.model.Kernel;
import org.retroflux.model.Named;
import org.retroflux.model.RfxPackage;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Kernel</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.impl.KernelImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.retroflux.model.impl.KernelImpl#getImpulseResponse <em>Impulse Response</em>}</li>
 *   <li>{@link org.retroflux.model.impl.KernelImpl#getStepResponse <em>Step Response</em>}</li>
 *   <li>{@link org.retroflux.model.impl.KernelImpl#getInput <em>Input</em>}</li>
 * </ul>
 *
 * @generated
 */
public class KernelImpl extends GeometryImpl implements Kernel {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getImpulseResponse() <em>Impulse Response</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getImpulseResponse()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity IMPULSE_RESPONSE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getImpulseResponse() <em>Impulse Response</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getImpulseResponse()
	 * @generated
	 * @ordered
	 */
	protected Quantity impulseResponse = IMPULSE_RESPONSE_EDEFAULT;

	/**
	 * The default value of the '{@link #getStepResponse() <em>Step Response</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStepResponse()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity STEP_RESPONSE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStepResponse() <em>Step Response</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStepResponse()
	 * @generated
	 * @ordered
	 */
	protected Quantity stepResponse = STEP_RESPONSE_EDEFAULT;

	/**
	 * The default value of the '{@link #getInput() <em>Input</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInput()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity INPUT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getInput() <em>Input</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInput()
	 * @generated
	 * @ordered
	 */
	protected Quantity input = INPUT_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected KernelImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.KERNEL;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.KERNEL__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getImpulseResponse() {
		return impulseResponse;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setImpulseResponse(Quantity newImpulseResponse) {
		Quantity oldImpulseResponse = impulseResponse;
		impulseResponse = newImpulseResponse;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.KERNEL__IMPULSE_RESPONSE, oldImpulseResponse, impulseResponse));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getStepResponse() {
		return stepResponse;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStepResponse(Quantity newStepResponse) {
		Quantity oldStepResponse = stepResponse;
		stepResponse = newStepResponse;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.KERNEL__STEP_RESPONSE, oldStepResponse, stepResponse));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getInput() {
		return input;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInput(Quantity newInput) {
		Quantity oldInput = input;
		input = newInput;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.KERNEL__INPUT, oldInput, input));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RfxPackage.KERNEL__NAME:
				return getName();
			case RfxPackage.KERNEL__IMPULSE_RESPONSE:
				return getImpulseResponse();
			case RfxPackage.KERNEL__STEP_RESPONSE:
				return getStepResponse();
			case RfxPackage.KERNEL__INPUT:
				return getInput();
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
			case RfxPackage.KERNEL__NAME:
				setName((String)newValue);
				return;
			case RfxPackage.KERNEL__IMPULSE_RESPONSE:
				setImpulseResponse((Quantity)newValue);
				return;
			case RfxPackage.KERNEL__STEP_RESPONSE:
				setStepResponse((Quantity)newValue);
				return;
			case RfxPackage.KERNEL__INPUT:
				setInput((Quantity)newValue);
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
			case RfxPackage.KERNEL__NAME:
				setName(NAME_EDEFAULT);
				return;
			case RfxPackage.KERNEL__IMPULSE_RESPONSE:
				setImpulseResponse(IMPULSE_RESPONSE_EDEFAULT);
				return;
			case RfxPackage.KERNEL__STEP_RESPONSE:
				setStepResponse(STEP_RESPONSE_EDEFAULT);
				return;
			case RfxPackage.KERNEL__INPUT:
				setInput(INPUT_EDEFAULT);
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
			case RfxPackage.KERNEL__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case RfxPackage.KERNEL__IMPULSE_RESPONSE:
				return IMPULSE_RESPONSE_EDEFAULT == null ? impulseResponse != null : !IMPULSE_RESPONSE_EDEFAULT.equals(impulseResponse);
			case RfxPackage.KERNEL__STEP_RESPONSE:
				return STEP_RESPONSE_EDEFAULT == null ? stepResponse != null : !STEP_RESPONSE_EDEFAULT.equals(stepResponse);
			case RfxPackage.KERNEL__INPUT:
				return INPUT_EDEFAULT == null ? input != null : !INPUT_EDEFAULT.equals(input);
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
		if (baseClass == Named.class) {
			switch (derivedFeatureID) {
				case RfxPackage.KERNEL__NAME: return RfxPackage.NAMED__NAME;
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
		if (baseClass == Named.class) {
			switch (baseFeatureID) {
				case RfxPackage.NAMED__NAME: return RfxPackage.KERNEL__NAME;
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
		result.append(" (name: ");
		result.append(name);
		result.append(", impulseResponse: ");
		result.append(impulseResponse);
		result.append(", stepResponse: ");
		result.append(stepResponse);
		result.append(", input: ");
		result.append(input);
		result.append(')');
		return result.toString();
	}

} //KernelImpl
