/**
 */
package org.retroflux.model.impl;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.retroflux.model.Grid;
import org.retroflux.model.Observable;
import org.retroflux.model.RecordFile;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.Scan;

import org.retroflux.model.quantity.Quantity;
import org.retroflux.model.quantity.Series;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Scan</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.impl.ScanImpl#getX <em>X</em>}</li>
 *   <li>{@link org.retroflux.model.impl.ScanImpl#getY <em>Y</em>}</li>
 *   <li>{@link org.retroflux.model.impl.ScanImpl#getZ <em>Z</em>}</li>
 *   <li>{@link org.retroflux.model.impl.ScanImpl#getRadius <em>Radius</em>}</li>
 *   <li>{@link org.retroflux.model.impl.ScanImpl#getAngle <em>Angle</em>}</li>
 *   <li>{@link org.retroflux.model.impl.ScanImpl#getMeasures <em>Measures</em>}</li>
 *   <li>{@link org.retroflux.model.impl.ScanImpl#getTime <em>Time</em>}</li>
 *   <li>{@link org.retroflux.model.impl.ScanImpl#getColumn <em>Column</em>}</li>
 *   <li>{@link org.retroflux.model.impl.ScanImpl#getNoise <em>Noise</em>}</li>
 *   <li>{@link org.retroflux.model.impl.ScanImpl#isCheckOnly <em>Check Only</em>}</li>
 *   <li>{@link org.retroflux.model.impl.ScanImpl#getRecord <em>Record</em>}</li>
 *   <li>{@link org.retroflux.model.impl.ScanImpl#getExposure <em>Exposure</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ScanImpl extends NamedImpl implements Scan {
	/**
	 * The default value of the '{@link #getX() <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX()
	 * @generated
	 * @ordered
	 */
	protected static final Series X_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getX() <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX()
	 * @generated
	 * @ordered
	 */
	protected Series x = X_EDEFAULT;

	/**
	 * The default value of the '{@link #getY() <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY()
	 * @generated
	 * @ordered
	 */
	protected static final Series Y_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getY() <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY()
	 * @generated
	 * @ordered
	 */
	protected Series y = Y_EDEFAULT;

	/**
	 * The default value of the '{@link #getZ() <em>Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZ()
	 * @generated
	 * @ordered
	 */
	protected static final Series Z_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getZ() <em>Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZ()
	 * @generated
	 * @ordered
	 */
	protected Series z = Z_EDEFAULT;

	/**
	 * The default value of the '{@link #getRadius() <em>Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRadius()
	 * @generated
	 * @ordered
	 */
	protected static final Series RADIUS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRadius() <em>Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRadius()
	 * @generated
	 * @ordered
	 */
	protected Series radius = RADIUS_EDEFAULT;

	/**
	 * The default value of the '{@link #getAngle() <em>Angle</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAngle()
	 * @generated
	 * @ordered
	 */
	protected static final Series ANGLE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAngle() <em>Angle</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAngle()
	 * @generated
	 * @ordered
	 */
	protected Series angle = ANGLE_EDEFAULT;

	/**
	 * The default value of the '{@link #getMeasures() <em>Measures</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeasures()
	 * @generated
	 * @ordered
	 */
	protected static final Observable MEASURES_EDEFAULT = Observable.STATE;

	/**
	 * The cached value of the '{@link #getMeasures() <em>Measures</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeasures()
	 * @generated
	 * @ordered
	 */
	protected Observable measures = MEASURES_EDEFAULT;

	/**
	 * The default value of the '{@link #getTime() <em>Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTime()
	 * @generated
	 * @ordered
	 */
	protected static final Double TIME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTime() <em>Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTime()
	 * @generated
	 * @ordered
	 */
	protected Double time = TIME_EDEFAULT;

	/**
	 * The default value of the '{@link #getColumn() <em>Column</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColumn()
	 * @generated
	 * @ordered
	 */
	protected static final String COLUMN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getColumn() <em>Column</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColumn()
	 * @generated
	 * @ordered
	 */
	protected String column = COLUMN_EDEFAULT;

	/**
	 * The default value of the '{@link #getNoise() <em>Noise</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNoise()
	 * @generated
	 * @ordered
	 */
	protected static final Double NOISE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNoise() <em>Noise</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNoise()
	 * @generated
	 * @ordered
	 */
	protected Double noise = NOISE_EDEFAULT;

	/**
	 * The default value of the '{@link #isCheckOnly() <em>Check Only</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCheckOnly()
	 * @generated
	 * @ordered
	 */
	protected static final boolean CHECK_ONLY_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isCheckOnly() <em>Check Only</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCheckOnly()
	 * @generated
	 * @ordered
	 */
	protected boolean checkOnly = CHECK_ONLY_EDEFAULT;

	/**
	 * The cached value of the '{@link #getRecord() <em>Record</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRecord()
	 * @generated
	 * @ordered
	 */
	protected RecordFile record;

	/**
	 * The default value of the '{@link #getExposure() <em>Exposure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExposure()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity EXPOSURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getExposure() <em>Exposure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExposure()
	 * @generated
	 * @ordered
	 */
	protected Quantity exposure = EXPOSURE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ScanImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.SCAN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Series getX() {
		return x;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setX(Series newX) {
		Series oldX = x;
		x = newX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SCAN__X, oldX, x));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Series getY() {
		return y;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setY(Series newY) {
		Series oldY = y;
		y = newY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SCAN__Y, oldY, y));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Series getZ() {
		return z;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setZ(Series newZ) {
		Series oldZ = z;
		z = newZ;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SCAN__Z, oldZ, z));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Series getRadius() {
		return radius;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRadius(Series newRadius) {
		Series oldRadius = radius;
		radius = newRadius;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SCAN__RADIUS, oldRadius, radius));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Series getAngle() {
		return angle;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAngle(Series newAngle) {
		Series oldAngle = angle;
		angle = newAngle;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SCAN__ANGLE, oldAngle, angle));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Observable getMeasures() {
		return measures;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMeasures(Observable newMeasures) {
		Observable oldMeasures = measures;
		measures = newMeasures == null ? MEASURES_EDEFAULT : newMeasures;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SCAN__MEASURES, oldMeasures, measures));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getTime() {
		return time;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTime(Double newTime) {
		Double oldTime = time;
		time = newTime;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SCAN__TIME, oldTime, time));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getColumn() {
		return column;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setColumn(String newColumn) {
		String oldColumn = column;
		column = newColumn;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SCAN__COLUMN, oldColumn, column));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getNoise() {
		return noise;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNoise(Double newNoise) {
		Double oldNoise = noise;
		noise = newNoise;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SCAN__NOISE, oldNoise, noise));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isCheckOnly() {
		return checkOnly;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCheckOnly(boolean newCheckOnly) {
		boolean oldCheckOnly = checkOnly;
		checkOnly = newCheckOnly;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SCAN__CHECK_ONLY, oldCheckOnly, checkOnly));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public RecordFile getRecord() {
		return record;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetRecord(RecordFile newRecord, NotificationChain msgs) {
		RecordFile oldRecord = record;
		record = newRecord;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, RfxPackage.SCAN__RECORD, oldRecord, newRecord);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRecord(RecordFile newRecord) {
		if (newRecord != record) {
			NotificationChain msgs = null;
			if (record != null)
				msgs = ((InternalEObject)record).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - RfxPackage.SCAN__RECORD, null, msgs);
			if (newRecord != null)
				msgs = ((InternalEObject)newRecord).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - RfxPackage.SCAN__RECORD, null, msgs);
			msgs = basicSetRecord(newRecord, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SCAN__RECORD, newRecord, newRecord));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getExposure() {
		return exposure;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setExposure(Quantity newExposure) {
		Quantity oldExposure = exposure;
		exposure = newExposure;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.SCAN__EXPOSURE, oldExposure, exposure));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case RfxPackage.SCAN__RECORD:
				return basicSetRecord(null, msgs);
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
			case RfxPackage.SCAN__X:
				return getX();
			case RfxPackage.SCAN__Y:
				return getY();
			case RfxPackage.SCAN__Z:
				return getZ();
			case RfxPackage.SCAN__RADIUS:
				return getRadius();
			case RfxPackage.SCAN__ANGLE:
				return getAngle();
			case RfxPackage.SCAN__MEASURES:
				return getMeasures();
			case RfxPackage.SCAN__TIME:
				return getTime();
			case RfxPackage.SCAN__COLUMN:
				return getColumn();
			case RfxPackage.SCAN__NOISE:
				return getNoise();
			case RfxPackage.SCAN__CHECK_ONLY:
				return isCheckOnly();
			case RfxPackage.SCAN__RECORD:
				return getRecord();
			case RfxPackage.SCAN__EXPOSURE:
				return getExposure();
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
			case RfxPackage.SCAN__X:
				setX((Series)newValue);
				return;
			case RfxPackage.SCAN__Y:
				setY((Series)newValue);
				return;
			case RfxPackage.SCAN__Z:
				setZ((Series)newValue);
				return;
			case RfxPackage.SCAN__RADIUS:
				setRadius((Series)newValue);
				return;
			case RfxPackage.SCAN__ANGLE:
				setAngle((Series)newValue);
				return;
			case RfxPackage.SCAN__MEASURES:
				setMeasures((Observable)newValue);
				return;
			case RfxPackage.SCAN__TIME:
				setTime((Double)newValue);
				return;
			case RfxPackage.SCAN__COLUMN:
				setColumn((String)newValue);
				return;
			case RfxPackage.SCAN__NOISE:
				setNoise((Double)newValue);
				return;
			case RfxPackage.SCAN__CHECK_ONLY:
				setCheckOnly((Boolean)newValue);
				return;
			case RfxPackage.SCAN__RECORD:
				setRecord((RecordFile)newValue);
				return;
			case RfxPackage.SCAN__EXPOSURE:
				setExposure((Quantity)newValue);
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
			case RfxPackage.SCAN__X:
				setX(X_EDEFAULT);
				return;
			case RfxPackage.SCAN__Y:
				setY(Y_EDEFAULT);
				return;
			case RfxPackage.SCAN__Z:
				setZ(Z_EDEFAULT);
				return;
			case RfxPackage.SCAN__RADIUS:
				setRadius(RADIUS_EDEFAULT);
				return;
			case RfxPackage.SCAN__ANGLE:
				setAngle(ANGLE_EDEFAULT);
				return;
			case RfxPackage.SCAN__MEASURES:
				setMeasures(MEASURES_EDEFAULT);
				return;
			case RfxPackage.SCAN__TIME:
				setTime(TIME_EDEFAULT);
				return;
			case RfxPackage.SCAN__COLUMN:
				setColumn(COLUMN_EDEFAULT);
				return;
			case RfxPackage.SCAN__NOISE:
				setNoise(NOISE_EDEFAULT);
				return;
			case RfxPackage.SCAN__CHECK_ONLY:
				setCheckOnly(CHECK_ONLY_EDEFAULT);
				return;
			case RfxPackage.SCAN__RECORD:
				setRecord((RecordFile)null);
				return;
			case RfxPackage.SCAN__EXPOSURE:
				setExposure(EXPOSURE_EDEFAULT);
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
			case RfxPackage.SCAN__X:
				return X_EDEFAULT == null ? x != null : !X_EDEFAULT.equals(x);
			case RfxPackage.SCAN__Y:
				return Y_EDEFAULT == null ? y != null : !Y_EDEFAULT.equals(y);
			case RfxPackage.SCAN__Z:
				return Z_EDEFAULT == null ? z != null : !Z_EDEFAULT.equals(z);
			case RfxPackage.SCAN__RADIUS:
				return RADIUS_EDEFAULT == null ? radius != null : !RADIUS_EDEFAULT.equals(radius);
			case RfxPackage.SCAN__ANGLE:
				return ANGLE_EDEFAULT == null ? angle != null : !ANGLE_EDEFAULT.equals(angle);
			case RfxPackage.SCAN__MEASURES:
				return measures != MEASURES_EDEFAULT;
			case RfxPackage.SCAN__TIME:
				return TIME_EDEFAULT == null ? time != null : !TIME_EDEFAULT.equals(time);
			case RfxPackage.SCAN__COLUMN:
				return COLUMN_EDEFAULT == null ? column != null : !COLUMN_EDEFAULT.equals(column);
			case RfxPackage.SCAN__NOISE:
				return NOISE_EDEFAULT == null ? noise != null : !NOISE_EDEFAULT.equals(noise);
			case RfxPackage.SCAN__CHECK_ONLY:
				return checkOnly != CHECK_ONLY_EDEFAULT;
			case RfxPackage.SCAN__RECORD:
				return record != null;
			case RfxPackage.SCAN__EXPOSURE:
				return EXPOSURE_EDEFAULT == null ? exposure != null : !EXPOSURE_EDEFAULT.equals(exposure);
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
		if (baseClass == Grid.class) {
			switch (derivedFeatureID) {
				case RfxPackage.SCAN__X: return RfxPackage.GRID__X;
				case RfxPackage.SCAN__Y: return RfxPackage.GRID__Y;
				case RfxPackage.SCAN__Z: return RfxPackage.GRID__Z;
				case RfxPackage.SCAN__RADIUS: return RfxPackage.GRID__RADIUS;
				case RfxPackage.SCAN__ANGLE: return RfxPackage.GRID__ANGLE;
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
		if (baseClass == Grid.class) {
			switch (baseFeatureID) {
				case RfxPackage.GRID__X: return RfxPackage.SCAN__X;
				case RfxPackage.GRID__Y: return RfxPackage.SCAN__Y;
				case RfxPackage.GRID__Z: return RfxPackage.SCAN__Z;
				case RfxPackage.GRID__RADIUS: return RfxPackage.SCAN__RADIUS;
				case RfxPackage.GRID__ANGLE: return RfxPackage.SCAN__ANGLE;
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
		result.append(" (x: ");
		result.append(x);
		result.append(", y: ");
		result.append(y);
		result.append(", z: ");
		result.append(z);
		result.append(", radius: ");
		result.append(radius);
		result.append(", angle: ");
		result.append(angle);
		result.append(", measures: ");
		result.append(measures);
		result.append(", time: ");
		result.append(time);
		result.append(", column: ");
		result.append(column);
		result.append(", noise: ");
		result.append(noise);
		result.append(", checkOnly: ");
		result.append(checkOnly);
		result.append(", exposure: ");
		result.append(exposure);
		result.append(')');
		return result.toString();
	}

} //ScanImpl
