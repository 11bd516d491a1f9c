/**
 */
package org.retroflux.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.retroflux.model.DateOrder;
import org.retroflux.model.DecimalMark;
import org.retroflux.model.Delimiter;
import org.retroflux.model.RecordFile;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.TemperatureUnit;
import org.retroflux.model.TimeUnit;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Record File</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.impl.RecordFileImpl#getFile <em>File</em>}</li>
 *   <li>{@link org.retroflux.model.impl.RecordFileImpl#getEncoding <em>Encoding</em>}</li>
 *   <li>{@link org.retroflux.model.impl.RecordFileImpl#getDelimiter <em>Delimiter</em>}</li>
 *   <li>{@link org.retroflux.model.impl.RecordFileImpl#getDecimalMark <em>Decimal Mark</em>}</li>
 *   <li>{@link org.retroflux.model.impl.RecordFileImpl#getHeaderRow <em>Header Row</em>}</li>
 *   <li>{@link org.retroflux.model.impl.RecordFileImpl#getSheet <em>Sheet</em>}</li>
 *   <li>{@link org.retroflux.model.impl.RecordFileImpl#getTimeColumn <em>Time Column</em>}</li>
 *   <li>{@link org.retroflux.model.impl.RecordFileImpl#getTimeUnit <em>Time Unit</em>}</li>
 *   <li>{@link org.retroflux.model.impl.RecordFileImpl#getDateOrder <em>Date Order</em>}</li>
 *   <li>{@link org.retroflux.model.impl.RecordFileImpl#getSampleStep <em>Sample Step</em>}</li>
 *   <li>{@link org.retroflux.model.impl.RecordFileImpl#getTemperatureUnit <em>Temperature Unit</em>}</li>
 *   <li>{@link org.retroflux.model.impl.RecordFileImpl#getTimeShift <em>Time Shift</em>}</li>
 *   <li>{@link org.retroflux.model.impl.RecordFileImpl#isKeepSuspectReadings <em>Keep Suspect Readings</em>}</li>
 * </ul>
 *
 * @generated
 */
public class RecordFileImpl extends MinimalEObjectImpl.Container implements RecordFile {
	/**
	 * The default value of the '{@link #getFile() <em>File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFile()
	 * @generated
	 * @ordered
	 */
	protected static final String FILE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFile() <em>File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFile()
	 * @generated
	 * @ordered
	 */
	protected String file = FILE_EDEFAULT;

	/**
	 * The default value of the '{@link #getEncoding() <em>Encoding</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEncoding()
	 * @generated
	 * @ordered
	 */
	protected static final String ENCODING_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEncoding() <em>Encoding</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEncoding()
	 * @generated
	 * @ordered
	 */
	protected String encoding = ENCODING_EDEFAULT;

	/**
	 * The default value of the '{@link #getDelimiter() <em>Delimiter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDelimiter()
	 * @generated
	 * @ordered
	 */
	protected static final Delimiter DELIMITER_EDEFAULT = Delimiter.AUTO;

	/**
	 * The cached value of the '{@link #getDelimiter() <em>Delimiter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDelimiter()
	 * @generated
	 * @ordered
	 */
	protected Delimiter delimiter = DELIMITER_EDEFAULT;

	/**
	 * The default value of the '{@link #getDecimalMark() <em>Decimal Mark</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDecimalMark()
	 * @generated
	 * @ordered
	 */
	protected static final DecimalMark DECIMAL_MARK_EDEFAULT = DecimalMark.AUTO;

	/**
	 * The cached value of the '{@link #getDecimalMark() <em>Decimal Mark</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDecimalMark()
	 * @generated
	 * @ordered
	 */
	protected DecimalMark decimalMark = DECIMAL_MARK_EDEFAULT;

	/**
	 * The default value of the '{@link #getHeaderRow() <em>Header Row</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeaderRow()
	 * @generated
	 * @ordered
	 */
	protected static final Integer HEADER_ROW_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHeaderRow() <em>Header Row</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeaderRow()
	 * @generated
	 * @ordered
	 */
	protected Integer headerRow = HEADER_ROW_EDEFAULT;

	/**
	 * The default value of the '{@link #getSheet() <em>Sheet</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSheet()
	 * @generated
	 * @ordered
	 */
	protected static final String SHEET_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSheet() <em>Sheet</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSheet()
	 * @generated
	 * @ordered
	 */
	protected String sheet = SHEET_EDEFAULT;

	/**
	 * The default value of the '{@link #getTimeColumn() <em>Time Column</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimeColumn()
	 * @generated
	 * @ordered
	 */
	protected static final String TIME_COLUMN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTimeColumn() <em>Time Column</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimeColumn()
	 * @generated
	 * @ordered
	 */
	protected String timeColumn = TIME_COLUMN_EDEFAULT;

	/**
	 * The default value of the '{@link #getTimeUnit() <em>Time Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimeUnit()
	 * @generated
	 * @ordered
	 */
	protected static final TimeUnit TIME_UNIT_EDEFAULT = TimeUnit.AUTO;

	/**
	 * The cached value of the '{@link #getTimeUnit() <em>Time Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimeUnit()
	 * @generated
	 * @ordered
	 */
	protected TimeUnit timeUnit = TIME_UNIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getDateOrder() <em>Date Order</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDateOrder()
	 * @generated
	 * @ordered
	 */
	protected static final DateOrder DATE_ORDER_EDEFAULT = DateOrder.AUTO;

	/**
	 * The cached value of the '{@link #getDateOrder() <em>Date Order</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDateOrder()
	 * @generated
	 * @ordered
	 */
	protected DateOrder dateOrder = DATE_ORDER_EDEFAULT;

	/**
	 * The default value of the '{@link #getSampleStep() <em>Sample Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSampleStep()
	 * @generated
	 * @ordered
	 */
	protected static final Double SAMPLE_STEP_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSampleStep() <em>Sample Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSampleStep()
	 * @generated
	 * @ordered
	 */
	protected Double sampleStep = SAMPLE_STEP_EDEFAULT;

	/**
	 * The default value of the '{@link #getTemperatureUnit() <em>Temperature Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTemperatureUnit()
	 * @generated
	 * @ordered
	 */
	protected static final TemperatureUnit TEMPERATURE_UNIT_EDEFAULT = TemperatureUnit.AUTO;

	/**
	 * The cached value of the '{@link #getTemperatureUnit() <em>Temperature Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTemperatureUnit()
	 * @generated
	 * @ordered
	 */
	protected TemperatureUnit temperatureUnit = TEMPERATURE_UNIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getTimeShift() <em>Time Shift</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimeShift()
	 * @generated
	 * @ordered
	 */
	protected static final double TIME_SHIFT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getTimeShift() <em>Time Shift</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimeShift()
	 * @generated
	 * @ordered
	 */
	protected double timeShift = TIME_SHIFT_EDEFAULT;

	/**
	 * The default value of the '{@link #isKeepSuspectReadings() <em>Keep Suspect Readings</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isKeepSuspectReadings()
	 * @generated
	 * @ordered
	 */
	protected static final boolean KEEP_SUSPECT_READINGS_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isKeepSuspectReadings() <em>Keep Suspect Readings</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isKeepSuspectReadings()
	 * @generated
	 * @ordered
	 */
	protected boolean keepSuspectReadings = KEEP_SUSPECT_READINGS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected RecordFileImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.RECORD_FILE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFile() {
		return file;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFile(String newFile) {
		String oldFile = file;
		file = newFile;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.RECORD_FILE__FILE, oldFile, file));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getEncoding() {
		return encoding;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEncoding(String newEncoding) {
		String oldEncoding = encoding;
		encoding = newEncoding;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.RECORD_FILE__ENCODING, oldEncoding, encoding));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Delimiter getDelimiter() {
		return delimiter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDelimiter(Delimiter newDelimiter) {
		Delimiter oldDelimiter = delimiter;
		delimiter = newDelimiter == null ? DELIMITER_EDEFAULT : newDelimiter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.RECORD_FILE__DELIMITER, oldDelimiter, delimiter));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DecimalMark getDecimalMark() {
		return decimalMark;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDecimalMark(DecimalMark newDecimalMark) {
		DecimalMark oldDecimalMark = decimalMark;
		decimalMark = newDecimalMark == null ? DECIMAL_MARK_EDEFAULT : newDecimalMark;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.RECORD_FILE__DECIMAL_MARK, oldDecimalMark, decimalMark));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getHeaderRow() {
		return headerRow;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeaderRow(Integer newHeaderRow) {
		Integer oldHeaderRow = headerRow;
		headerRow = newHeaderRow;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.RECORD_FILE__HEADER_ROW, oldHeaderRow, headerRow));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSheet() {
		return sheet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSheet(String newSheet) {
		String oldSheet = sheet;
		sheet = newSheet;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.RECORD_FILE__SHEET, oldSheet, sheet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTimeColumn() {
		return timeColumn;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTimeColumn(String newTimeColumn) {
		String oldTimeColumn = timeColumn;
		timeColumn = newTimeColumn;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.RECORD_FILE__TIME_COLUMN, oldTimeColumn, timeColumn));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TimeUnit getTimeUnit() {
		return timeUnit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTimeUnit(TimeUnit newTimeUnit) {
		TimeUnit oldTimeUnit = timeUnit;
		timeUnit = newTimeUnit == null ? TIME_UNIT_EDEFAULT : newTimeUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.RECORD_FILE__TIME_UNIT, oldTimeUnit, timeUnit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DateOrder getDateOrder() {
		return dateOrder;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDateOrder(DateOrder newDateOrder) {
		DateOrder oldDateOrder = dateOrder;
		dateOrder = newDateOrder == null ? DATE_ORDER_EDEFAULT : newDateOrder;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.RECORD_FILE__DATE_ORDER, oldDateOrder, dateOrder));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getSampleStep() {
		return sampleStep;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSampleStep(Double newSampleStep) {
		Double oldSampleStep = sampleStep;
		sampleStep = newSampleStep;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.RECORD_FILE__SAMPLE_STEP, oldSampleStep, sampleStep));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TemperatureUnit getTemperatureUnit() {
		return temperatureUnit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTemperatureUnit(TemperatureUnit newTemperatureUnit) {
		TemperatureUnit oldTemperatureUnit = temperatureUnit;
		temperatureUnit = newTemperatureUnit == null ? TEMPERATURE_UNIT_EDEFAULT : newTemperatureUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.RECORD_FILE__TEMPERATURE_UNIT, oldTemperatureUnit, temperatureUnit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getTimeShift() {
		return timeShift;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTimeShift(double newTimeShift) {
		double oldTimeShift = timeShift;
		timeShift = newTimeShift;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.RECORD_FILE__TIME_SHIFT, oldTimeShift, timeShift));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isKeepSuspectReadings() {
		return keepSuspectReadings;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKeepSuspectReadings(boolean newKeepSuspectReadings) {
		boolean oldKeepSuspectReadings = keepSuspectReadings;
		keepSuspectReadings = newKeepSuspectReadings;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.RECORD_FILE__KEEP_SUSPECT_READINGS, oldKeepSuspectReadings, keepSuspectReadings));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RfxPackage.RECORD_FILE__FILE:
				return getFile();
			case RfxPackage.RECORD_FILE__ENCODING:
				return getEncoding();
			case RfxPackage.RECORD_FILE__DELIMITER:
				return getDelimiter();
			case RfxPackage.RECORD_FILE__DECIMAL_MARK:
				return getDecimalMark();
			case RfxPackage.RECORD_FILE__HEADER_ROW:
				return getHeaderRow();
			case RfxPackage.RECORD_FILE__SHEET:
				return getSheet();
			case RfxPackage.RECORD_FILE__TIME_COLUMN:
				return getTimeColumn();
			case RfxPackage.RECORD_FILE__TIME_UNIT:
				return getTimeUnit();
			case RfxPackage.RECORD_FILE__DATE_ORDER:
				return getDateOrder();
			case RfxPackage.RECORD_FILE__SAMPLE_STEP:
				return getSampleStep();
			case RfxPackage.RECORD_FILE__TEMPERATURE_UNIT:
				return getTemperatureUnit();
			case RfxPackage.RECORD_FILE__TIME_SHIFT:
				return getTimeShift();
			case RfxPackage.RECORD_FILE__KEEP_SUSPECT_READINGS:
				return isKeepSuspectReadings();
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
			case RfxPackage.RECORD_FILE__FILE:
				setFile((String)newValue);
				return;
			case RfxPackage.RECORD_FILE__ENCODING:
				setEncoding((String)newValue);
				return;
			case RfxPackage.RECORD_FILE__DELIMITER:
				setDelimiter((Delimiter)newValue);
				return;
			case RfxPackage.RECORD_FILE__DECIMAL_MARK:
				setDecimalMark((DecimalMark)newValue);
				return;
			case RfxPackage.RECORD_FILE__HEADER_ROW:
				setHeaderRow((Integer)newValue);
				return;
			case RfxPackage.RECORD_FILE__SHEET:
				setSheet((String)newValue);
				return;
			case RfxPackage.RECORD_FILE__TIME_COLUMN:
				setTimeColumn((String)newValue);
				return;
			case RfxPackage.RECORD_FILE__TIME_UNIT:
				setTimeUnit((TimeUnit)newValue);
				return;
			case RfxPackage.RECORD_FILE__DATE_ORDER:
				setDateOrder((DateOrder)newValue);
				return;
			case RfxPackage.RECORD_FILE__SAMPLE_STEP:
				setSampleStep((Double)newValue);
				return;
			case RfxPackage.RECORD_FILE__TEMPERATURE_UNIT:
				setTemperatureUnit((TemperatureUnit)newValue);
				return;
			case RfxPackage.RECORD_FILE__TIME_SHIFT:
				setTimeShift((Double)newValue);
				return;
			case RfxPackage.RECORD_FILE__KEEP_SUSPECT_READINGS:
				setKeepSuspectReadings((Boolean)newValue);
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
			case RfxPackage.RECORD_FILE__FILE:
				setFile(FILE_EDEFAULT);
				return;
			case RfxPackage.RECORD_FILE__ENCODING:
				setEncoding(ENCODING_EDEFAULT);
				return;
			case RfxPackage.RECORD_FILE__DELIMITER:
				setDelimiter(DELIMITER_EDEFAULT);
				return;
			case RfxPackage.RECORD_FILE__DECIMAL_MARK:
				setDecimalMark(DECIMAL_MARK_EDEFAULT);
				return;
			case RfxPackage.RECORD_FILE__HEADER_ROW:
				setHeaderRow(HEADER_ROW_EDEFAULT);
				return;
			case RfxPackage.RECORD_FILE__SHEET:
				setSheet(SHEET_EDEFAULT);
				return;
			case RfxPackage.RECORD_FILE__TIME_COLUMN:
				setTimeColumn(TIME_COLUMN_EDEFAULT);
				return;
			case RfxPackage.RECORD_FILE__TIME_UNIT:
				setTimeUnit(TIME_UNIT_EDEFAULT);
				return;
			case RfxPackage.RECORD_FILE__DATE_ORDER:
				setDateOrder(DATE_ORDER_EDEFAULT);
				return;
			case RfxPackage.RECORD_FILE__SAMPLE_STEP:
				setSampleStep(SAMPLE_STEP_EDEFAULT);
				return;
			case RfxPackage.RECORD_FILE__TEMPERATURE_UNIT:
				setTemperatureUnit(TEMPERATURE_UNIT_EDEFAULT);
				return;
			case RfxPackage.RECORD_FILE__TIME_SHIFT:
				setTimeShift(TIME_SHIFT_EDEFAULT);
				return;
			case RfxPackage.RECORD_FILE__KEEP_SUSPECT_READINGS:
				setKeepSuspectReadings(KEEP_SUSPECT_READINGS_EDEFAULT);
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
			case RfxPackage.RECORD_FILE__FILE:
				return FILE_EDEFAULT == null ? file != null : !FILE_EDEFAULT.equals(file);
			case RfxPackage.RECORD_FILE__ENCODING:
				return ENCODING_EDEFAULT == null ? encoding != null : !ENCODING_EDEFAULT.equals(encoding);
			case RfxPackage.RECORD_FILE__DELIMITER:
				return delimiter != DELIMITER_EDEFAULT;
			case RfxPackage.RECORD_FILE__DECIMAL_MARK:
				return decimalMark != DECIMAL_MARK_EDEFAULT;
			case RfxPackage.RECORD_FILE__HEADER_ROW:
				return HEADER_ROW_EDEFAULT == null ? headerRow != null : !HEADER_ROW_EDEFAULT.equals(headerRow);
			case RfxPackage.RECORD_FILE__SHEET:
				return SHEET_EDEFAULT == null ? sheet != null : !SHEET_EDEFAULT.equals(sheet);
			case RfxPackage.RECORD_FILE__TIME_COLUMN:
				return TIME_COLUMN_EDEFAULT == null ? timeColumn != null : !TIME_COLUMN_EDEFAULT.equals(timeColumn);
			case RfxPackage.RECORD_FILE__TIME_UNIT:
				return timeUnit != TIME_UNIT_EDEFAULT;
			case RfxPackage.RECORD_FILE__DATE_ORDER:
				return dateOrder != DATE_ORDER_EDEFAULT;
			case RfxPackage.RECORD_FILE__SAMPLE_STEP:
				return SAMPLE_STEP_EDEFAULT == null ? sampleStep != null : !SAMPLE_STEP_EDEFAULT.equals(sampleStep);
			case RfxPackage.RECORD_FILE__TEMPERATURE_UNIT:
				return temperatureUnit != TEMPERATURE_UNIT_EDEFAULT;
			case RfxPackage.RECORD_FILE__TIME_SHIFT:
				return timeShift != TIME_SHIFT_EDEFAULT;
			case RfxPackage.RECORD_FILE__KEEP_SUSPECT_READINGS:
				return keepSuspectReadings != KEEP_SUSPECT_READINGS_EDEFAULT;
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
		result.append(" (file: ");
		result.append(file);
		result.append(", encoding: ");
		result.append(encoding);
		result.append(", delimiter: ");
		result.append(delimiter);
		result.append(", decimalMark: ");
		result.append(decimalMark);
		result.append(", headerRow: ");
		result.append(headerRow);
		result.append(", sheet: ");
		result.append(sheet);
		result.append(", timeColumn: ");
		result.append(timeColumn);
		result.append(", timeUnit: ");
		result.append(timeUnit);
		result.append(", dateOrder: ");
		result.append(dateOrder);
		result.append(", sampleStep: ");
		result.append(sampleStep);
		result.append(", temperatureUnit: ");
		result.append(temperatureUnit);
		result.append(", timeShift: ");
		result.append(timeShift);
		result.append(", keepSuspectReadings: ");
		result.append(keepSuspectReadings);
		result.append(')');
		return result.toString();
	}

} //RecordFileImpl
