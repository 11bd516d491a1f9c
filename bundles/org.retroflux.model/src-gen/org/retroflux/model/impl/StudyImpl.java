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
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.retroflux.model.BudgetKind;
import org.retroflux.model.LoadCaseUse;
import org.retroflux.model.MethodOption;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.Study;
import org.retroflux.model.TimeScheme;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Study</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.impl.StudyImpl#getMethod <em>Method</em>}</li>
 *   <li>{@link org.retroflux.model.impl.StudyImpl#isSteady <em>Steady</em>}</li>
 *   <li>{@link org.retroflux.model.impl.StudyImpl#getEstimate <em>Estimate</em>}</li>
 *   <li>{@link org.retroflux.model.impl.StudyImpl#getStartTime <em>Start Time</em>}</li>
 *   <li>{@link org.retroflux.model.impl.StudyImpl#getEndTime <em>End Time</em>}</li>
 *   <li>{@link org.retroflux.model.impl.StudyImpl#getTimeStep <em>Time Step</em>}</li>
 *   <li>{@link org.retroflux.model.impl.StudyImpl#getScheme <em>Scheme</em>}</li>
 *   <li>{@link org.retroflux.model.impl.StudyImpl#getSnapshots <em>Snapshots</em>}</li>
 *   <li>{@link org.retroflux.model.impl.StudyImpl#getOptions <em>Options</em>}</li>
 *   <li>{@link org.retroflux.model.impl.StudyImpl#getBudget <em>Budget</em>}</li>
 *   <li>{@link org.retroflux.model.impl.StudyImpl#getDraws <em>Draws</em>}</li>
 * </ul>
 *
 * @generated
 */
public class StudyImpl extends MinimalEObjectImpl.Container implements Study {
	/**
	 * The default value of the '{@link #getMethod() <em>Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMethod()
	 * @generated
	 * @ordered
	 */
	protected static final String METHOD_EDEFAULT = "auto";

	/**
	 * The cached value of the '{@link #getMethod() <em>Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMethod()
	 * @generated
	 * @ordered
	 */
	protected String method = METHOD_EDEFAULT;

	/**
	 * The default value of the '{@link #isSteady() <em>Steady</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSteady()
	 * @generated
	 * @ordered
	 */
	protected static final boolean STEADY_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isSteady() <em>Steady</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSteady()
	 * @generated
	 * @ordered
	 */
	protected boolean steady = STEADY_EDEFAULT;

	/**
	 * The default value of the '{@link #getEstimate() <em>Estimate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEstimate()
	 * @generated
	 * @ordered
	 */
	protected static final LoadCaseUse ESTIMATE_EDEFAULT = LoadCaseUse.AUTO;

	/**
	 * The cached value of the '{@link #getEstimate() <em>Estimate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEstimate()
	 * @generated
	 * @ordered
	 */
	protected LoadCaseUse estimate = ESTIMATE_EDEFAULT;

	/**
	 * The default value of the '{@link #getStartTime() <em>Start Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStartTime()
	 * @generated
	 * @ordered
	 */
	protected static final Double START_TIME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStartTime() <em>Start Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStartTime()
	 * @generated
	 * @ordered
	 */
	protected Double startTime = START_TIME_EDEFAULT;

	/**
	 * The default value of the '{@link #getEndTime() <em>End Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEndTime()
	 * @generated
	 * @ordered
	 */
	protected static final Double END_TIME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEndTime() <em>End Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEndTime()
	 * @generated
	 * @ordered
	 */
	protected Double endTime = END_TIME_EDEFAULT;

	/**
	 * The default value of the '{@link #getTimeStep() <em>Time Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimeStep()
	 * @generated
	 * @ordered
	 */
	protected static final Double TIME_STEP_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTimeStep() <em>Time Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimeStep()
	 * @generated
	 * @ordered
	 */
	protected Double timeStep = TIME_STEP_EDEFAULT;

	/**
	 * The default value of the '{@link #getScheme() <em>Scheme</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScheme()
	 * @generated
	 * @ordered
	 */
	protected static final TimeScheme SCHEME_EDEFAULT = TimeScheme.AUTO;

	/**
	 * The cached value of the '{@link #getScheme() <em>Scheme</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScheme()
	 * @generated
	 * @ordered
	 */
	protected TimeScheme scheme = SCHEME_EDEFAULT;

	/**
	 * The default value of the '{@link #getSnapshots() <em>Snapshots</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSnapshots()
	 * @generated
	 * @ordered
	 */
	protected static final Integer SNAPSHOTS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSnapshots() <em>Snapshots</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSnapshots()
	 * @generated
	 * @ordered
	 */
	protected Integer snapshots = SNAPSHOTS_EDEFAULT;

	/**
	 * The cached value of the '{@link #getOptions() <em>Options</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOptions()
	 * @generated
	 * @ordered
	 */
	protected EList<MethodOption> options;

	/**
	 * The default value of the '{@link #getBudget() <em>Budget</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBudget()
	 * @generated
	 * @ordered
	 */
	protected static final BudgetKind BUDGET_EDEFAULT = BudgetKind.LINEAR;

	/**
	 * The cached value of the '{@link #getBudget() <em>Budget</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBudget()
	 * @generated
	 * @ordered
	 */
	protected BudgetKind budget = BUDGET_EDEFAULT;

	/**
	 * The default value of the '{@link #getDraws() <em>Draws</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDraws()
	 * @generated
	 * @ordered
	 */
	protected static final Integer DRAWS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDraws() <em>Draws</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDraws()
	 * @generated
	 * @ordered
	 */
	protected Integer draws = DRAWS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected StudyImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.STUDY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMethod() {
		return method;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMethod(String newMethod) {
		String oldMethod = method;
		method = newMethod;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.STUDY__METHOD, oldMethod, method));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSteady() {
		return steady;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSteady(boolean newSteady) {
		boolean oldSteady = steady;
		steady = newSteady;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.STUDY__STEADY, oldSteady, steady));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LoadCaseUse getEstimate() {
		return estimate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEstimate(LoadCaseUse newEstimate) {
		LoadCaseUse oldEstimate = estimate;
		estimate = newEstimate == null ? ESTIMATE_EDEFAULT : newEstimate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.STUDY__ESTIMATE, oldEstimate, estimate));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getStartTime() {
		return startTime;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStartTime(Double newStartTime) {
		Double oldStartTime = startTime;
		startTime = newStartTime;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.STUDY__START_TIME, oldStartTime, startTime));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getEndTime() {
		return endTime;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEndTime(Double newEndTime) {
		Double oldEndTime = endTime;
		endTime = newEndTime;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.STUDY__END_TIME, oldEndTime, endTime));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getTimeStep() {
		return timeStep;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTimeStep(Double newTimeStep) {
		Double oldTimeStep = timeStep;
		timeStep = newTimeStep;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.STUDY__TIME_STEP, oldTimeStep, timeStep));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TimeScheme getScheme() {
		return scheme;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setScheme(TimeScheme newScheme) {
		TimeScheme oldScheme = scheme;
		scheme = newScheme == null ? SCHEME_EDEFAULT : newScheme;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.STUDY__SCHEME, oldScheme, scheme));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getSnapshots() {
		return snapshots;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSnapshots(Integer newSnapshots) {
		Integer oldSnapshots = snapshots;
		snapshots = newSnapshots;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.STUDY__SNAPSHOTS, oldSnapshots, snapshots));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<MethodOption> getOptions() {
		if (options == null) {
			options = new EObjectContainmentEList<MethodOption>(MethodOption.class, this, RfxPackage.STUDY__OPTIONS);
		}
		return options;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BudgetKind getBudget() {
		return budget;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBudget(BudgetKind newBudget) {
		BudgetKind oldBudget = budget;
		budget = newBudget == null ? BUDGET_EDEFAULT : newBudget;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.STUDY__BUDGET, oldBudget, budget));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getDraws() {
		return draws;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDraws(Integer newDraws) {
		Integer oldDraws = draws;
		draws = newDraws;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.STUDY__DRAWS, oldDraws, draws));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case RfxPackage.STUDY__OPTIONS:
				return ((InternalEList<?>)getOptions()).basicRemove(otherEnd, msgs);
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
			case RfxPackage.STUDY__METHOD:
				return getMethod();
			case RfxPackage.STUDY__STEADY:
				return isSteady();
			case RfxPackage.STUDY__ESTIMATE:
				return getEstimate();
			case RfxPackage.STUDY__START_TIME:
				return getStartTime();
			case RfxPackage.STUDY__END_TIME:
				return getEndTime();
			case RfxPackage.STUDY__TIME_STEP:
				return getTimeStep();
			case RfxPackage.STUDY__SCHEME:
				return getScheme();
			case RfxPackage.STUDY__SNAPSHOTS:
				return getSnapshots();
			case RfxPackage.STUDY__OPTIONS:
				return getOptions();
			case RfxPackage.STUDY__BUDGET:
				return getBudget();
			case RfxPackage.STUDY__DRAWS:
				return getDraws();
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
			case RfxPackage.STUDY__METHOD:
				setMethod((String)newValue);
				return;
			case RfxPackage.STUDY__STEADY:
				setSteady((Boolean)newValue);
				return;
			case RfxPackage.STUDY__ESTIMATE:
				setEstimate((LoadCaseUse)newValue);
				return;
			case RfxPackage.STUDY__START_TIME:
				setStartTime((Double)newValue);
				return;
			case RfxPackage.STUDY__END_TIME:
				setEndTime((Double)newValue);
				return;
			case RfxPackage.STUDY__TIME_STEP:
				setTimeStep((Double)newValue);
				return;
			case RfxPackage.STUDY__SCHEME:
				setScheme((TimeScheme)newValue);
				return;
			case RfxPackage.STUDY__SNAPSHOTS:
				setSnapshots((Integer)newValue);
				return;
			case RfxPackage.STUDY__OPTIONS:
				getOptions().clear();
				getOptions().addAll((Collection<? extends MethodOption>)newValue);
				return;
			case RfxPackage.STUDY__BUDGET:
				setBudget((BudgetKind)newValue);
				return;
			case RfxPackage.STUDY__DRAWS:
				setDraws((Integer)newValue);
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
			case RfxPackage.STUDY__METHOD:
				setMethod(METHOD_EDEFAULT);
				return;
			case RfxPackage.STUDY__STEADY:
				setSteady(STEADY_EDEFAULT);
				return;
			case RfxPackage.STUDY__ESTIMATE:
				setEstimate(ESTIMATE_EDEFAULT);
				return;
			case RfxPackage.STUDY__START_TIME:
				setStartTime(START_TIME_EDEFAULT);
				return;
			case RfxPackage.STUDY__END_TIME:
				setEndTime(END_TIME_EDEFAULT);
				return;
			case RfxPackage.STUDY__TIME_STEP:
				setTimeStep(TIME_STEP_EDEFAULT);
				return;
			case RfxPackage.STUDY__SCHEME:
				setScheme(SCHEME_EDEFAULT);
				return;
			case RfxPackage.STUDY__SNAPSHOTS:
				setSnapshots(SNAPSHOTS_EDEFAULT);
				return;
			case RfxPackage.STUDY__OPTIONS:
				getOptions().clear();
				return;
			case RfxPackage.STUDY__BUDGET:
				setBudget(BUDGET_EDEFAULT);
				return;
			case RfxPackage.STUDY__DRAWS:
				setDraws(DRAWS_EDEFAULT);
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
			case RfxPackage.STUDY__METHOD:
				return METHOD_EDEFAULT == null ? method != null : !METHOD_EDEFAULT.equals(method);
			case RfxPackage.STUDY__STEADY:
				return steady != STEADY_EDEFAULT;
			case RfxPackage.STUDY__ESTIMATE:
				return estimate != ESTIMATE_EDEFAULT;
			case RfxPackage.STUDY__START_TIME:
				return START_TIME_EDEFAULT == null ? startTime != null : !START_TIME_EDEFAULT.equals(startTime);
			case RfxPackage.STUDY__END_TIME:
				return END_TIME_EDEFAULT == null ? endTime != null : !END_TIME_EDEFAULT.equals(endTime);
			case RfxPackage.STUDY__TIME_STEP:
				return TIME_STEP_EDEFAULT == null ? timeStep != null : !TIME_STEP_EDEFAULT.equals(timeStep);
			case RfxPackage.STUDY__SCHEME:
				return scheme != SCHEME_EDEFAULT;
			case RfxPackage.STUDY__SNAPSHOTS:
				return SNAPSHOTS_EDEFAULT == null ? snapshots != null : !SNAPSHOTS_EDEFAULT.equals(snapshots);
			case RfxPackage.STUDY__OPTIONS:
				return options != null && !options.isEmpty();
			case RfxPackage.STUDY__BUDGET:
				return budget != BUDGET_EDEFAULT;
			case RfxPackage.STUDY__DRAWS:
				return DRAWS_EDEFAULT == null ? draws != null : !DRAWS_EDEFAULT.equals(draws);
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
		result.append(" (method: ");
		result.append(method);
		result.append(", steady: ");
		result.append(steady);
		result.append(", estimate: ");
		result.append(estimate);
		result.append(", startTime: ");
		result.append(startTime);
		result.append(", endTime: ");
		result.append(endTime);
		result.append(", timeStep: ");
		result.append(timeStep);
		result.append(", scheme: ");
		result.append(scheme);
		result.append(", snapshots: ");
		result.append(snapshots);
		result.append(", budget: ");
		result.append(budget);
		result.append(", draws: ");
		result.append(draws);
		result.append(')');
		return result.toString();
	}

} //StudyImpl
