/**
 */
package org.retroflux.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Record File</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A file of measurements. Its layout is recognised from its content; each attribute beyond the file overrides one guess.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.RecordFile#getFile <em>File</em>}</li>
 *   <li>{@link org.retroflux.model.RecordFile#getEncoding <em>Encoding</em>}</li>
 *   <li>{@link org.retroflux.model.RecordFile#getDelimiter <em>Delimiter</em>}</li>
 *   <li>{@link org.retroflux.model.RecordFile#getDecimalMark <em>Decimal Mark</em>}</li>
 *   <li>{@link org.retroflux.model.RecordFile#getHeaderRow <em>Header Row</em>}</li>
 *   <li>{@link org.retroflux.model.RecordFile#getSheet <em>Sheet</em>}</li>
 *   <li>{@link org.retroflux.model.RecordFile#getTimeColumn <em>Time Column</em>}</li>
 *   <li>{@link org.retroflux.model.RecordFile#getTimeUnit <em>Time Unit</em>}</li>
 *   <li>{@link org.retroflux.model.RecordFile#getDateOrder <em>Date Order</em>}</li>
 *   <li>{@link org.retroflux.model.RecordFile#getSampleStep <em>Sample Step</em>}</li>
 *   <li>{@link org.retroflux.model.RecordFile#getTemperatureUnit <em>Temperature Unit</em>}</li>
 *   <li>{@link org.retroflux.model.RecordFile#getTimeShift <em>Time Shift</em>}</li>
 *   <li>{@link org.retroflux.model.RecordFile#isKeepSuspectReadings <em>Keep Suspect Readings</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getRecordFile()
 * @generated
 */
public interface RecordFile extends EObject {
	/**
	 * Returns the value of the '<em><b>File</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The path, relative to the case file.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>File</em>' attribute.
	 * @see #setFile(String)
	 * @see org.retroflux.model.RfxPackage#getRecordFile_File()
	 * @generated
	 */
	String getFile();

	/**
	 * Sets the value of the '{@link org.retroflux.model.RecordFile#getFile <em>File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>File</em>' attribute.
	 * @see #getFile()
	 * @generated
	 */
	void setFile(String value);

	/**
	 * Returns the value of the '<em><b>Encoding</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The character set, such as windows-1252.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Encoding</em>' attribute.
	 * @see #setEncoding(String)
	 * @see org.retroflux.model.RfxPackage#getRecordFile_Encoding()
	 * @generated
	 */
	String getEncoding();

	/**
	 * Sets the value of the '{@link org.retroflux.model.RecordFile#getEncoding <em>Encoding</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Encoding</em>' attribute.
	 * @see #getEncoding()
	 * @generated
	 */
	void setEncoding(String value);

	/**
	 * Returns the value of the '<em><b>Delimiter</b></em>' attribute.
	 * The literals are from the enumeration {@link org.retroflux.model.Delimiter}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What separates the columns.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Delimiter</em>' attribute.
	 * @see org.retroflux.model.Delimiter
	 * @see #setDelimiter(Delimiter)
	 * @see org.retroflux.model.RfxPackage#getRecordFile_Delimiter()
	 * @generated
	 */
	Delimiter getDelimiter();

	/**
	 * Sets the value of the '{@link org.retroflux.model.RecordFile#getDelimiter <em>Delimiter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Delimiter</em>' attribute.
	 * @see org.retroflux.model.Delimiter
	 * @see #getDelimiter()
	 * @generated
	 */
	void setDelimiter(Delimiter value);

	/**
	 * Returns the value of the '<em><b>Decimal Mark</b></em>' attribute.
	 * The literals are from the enumeration {@link org.retroflux.model.DecimalMark}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What separates the whole part of a number from its fraction.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Decimal Mark</em>' attribute.
	 * @see org.retroflux.model.DecimalMark
	 * @see #setDecimalMark(DecimalMark)
	 * @see org.retroflux.model.RfxPackage#getRecordFile_DecimalMark()
	 * @generated
	 */
	DecimalMark getDecimalMark();

	/**
	 * Sets the value of the '{@link org.retroflux.model.RecordFile#getDecimalMark <em>Decimal Mark</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Decimal Mark</em>' attribute.
	 * @see org.retroflux.model.DecimalMark
	 * @see #getDecimalMark()
	 * @generated
	 */
	void setDecimalMark(DecimalMark value);

	/**
	 * Returns the value of the '<em><b>Header Row</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The line that holds the column names, counted from 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Header Row</em>' attribute.
	 * @see #setHeaderRow(Integer)
	 * @see org.retroflux.model.RfxPackage#getRecordFile_HeaderRow()
	 * @generated
	 */
	Integer getHeaderRow();

	/**
	 * Sets the value of the '{@link org.retroflux.model.RecordFile#getHeaderRow <em>Header Row</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Header Row</em>' attribute.
	 * @see #getHeaderRow()
	 * @generated
	 */
	void setHeaderRow(Integer value);

	/**
	 * Returns the value of the '<em><b>Sheet</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The sheet of a workbook.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sheet</em>' attribute.
	 * @see #setSheet(String)
	 * @see org.retroflux.model.RfxPackage#getRecordFile_Sheet()
	 * @generated
	 */
	String getSheet();

	/**
	 * Sets the value of the '{@link org.retroflux.model.RecordFile#getSheet <em>Sheet</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sheet</em>' attribute.
	 * @see #getSheet()
	 * @generated
	 */
	void setSheet(String value);

	/**
	 * Returns the value of the '<em><b>Time Column</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The column that holds the time.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Time Column</em>' attribute.
	 * @see #setTimeColumn(String)
	 * @see org.retroflux.model.RfxPackage#getRecordFile_TimeColumn()
	 * @generated
	 */
	String getTimeColumn();

	/**
	 * Sets the value of the '{@link org.retroflux.model.RecordFile#getTimeColumn <em>Time Column</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Time Column</em>' attribute.
	 * @see #getTimeColumn()
	 * @generated
	 */
	void setTimeColumn(String value);

	/**
	 * Returns the value of the '<em><b>Time Unit</b></em>' attribute.
	 * The literals are from the enumeration {@link org.retroflux.model.TimeUnit}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The unit of a time column that holds plain numbers.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Time Unit</em>' attribute.
	 * @see org.retroflux.model.TimeUnit
	 * @see #setTimeUnit(TimeUnit)
	 * @see org.retroflux.model.RfxPackage#getRecordFile_TimeUnit()
	 * @generated
	 */
	TimeUnit getTimeUnit();

	/**
	 * Sets the value of the '{@link org.retroflux.model.RecordFile#getTimeUnit <em>Time Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Time Unit</em>' attribute.
	 * @see org.retroflux.model.TimeUnit
	 * @see #getTimeUnit()
	 * @generated
	 */
	void setTimeUnit(TimeUnit value);

	/**
	 * Returns the value of the '<em><b>Date Order</b></em>' attribute.
	 * The literals are from the enumeration {@link org.retroflux.model.DateOrder}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The order of day, month and year in dates.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Date Order</em>' attribute.
	 * @see org.retroflux.model.DateOrder
	 * @see #setDateOrder(DateOrder)
	 * @see org.retroflux.model.RfxPackage#getRecordFile_DateOrder()
	 * @generated
	 */
	DateOrder getDateOrder();

	/**
	 * Sets the value of the '{@link org.retroflux.model.RecordFile#getDateOrder <em>Date Order</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Date Order</em>' attribute.
	 * @see org.retroflux.model.DateOrder
	 * @see #getDateOrder()
	 * @generated
	 */
	void setDateOrder(DateOrder value);

	/**
	 * Returns the value of the '<em><b>Sample Step</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The time between rows, for a file with no times or with sample numbers.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sample Step</em>' attribute.
	 * @see #setSampleStep(Double)
	 * @see org.retroflux.model.RfxPackage#getRecordFile_SampleStep()
	 * @generated
	 */
	Double getSampleStep();

	/**
	 * Sets the value of the '{@link org.retroflux.model.RecordFile#getSampleStep <em>Sample Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sample Step</em>' attribute.
	 * @see #getSampleStep()
	 * @generated
	 */
	void setSampleStep(Double value);

	/**
	 * Returns the value of the '<em><b>Temperature Unit</b></em>' attribute.
	 * The literals are from the enumeration {@link org.retroflux.model.TemperatureUnit}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The unit of the temperature columns.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Temperature Unit</em>' attribute.
	 * @see org.retroflux.model.TemperatureUnit
	 * @see #setTemperatureUnit(TemperatureUnit)
	 * @see org.retroflux.model.RfxPackage#getRecordFile_TemperatureUnit()
	 * @generated
	 */
	TemperatureUnit getTemperatureUnit();

	/**
	 * Sets the value of the '{@link org.retroflux.model.RecordFile#getTemperatureUnit <em>Temperature Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Temperature Unit</em>' attribute.
	 * @see org.retroflux.model.TemperatureUnit
	 * @see #getTemperatureUnit()
	 * @generated
	 */
	void setTemperatureUnit(TemperatureUnit value);

	/**
	 * Returns the value of the '<em><b>Time Shift</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Added to the times of this file, to line it up with the other files of the case.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Time Shift</em>' attribute.
	 * @see #setTimeShift(double)
	 * @see org.retroflux.model.RfxPackage#getRecordFile_TimeShift()
	 * @generated
	 */
	double getTimeShift();

	/**
	 * Sets the value of the '{@link org.retroflux.model.RecordFile#getTimeShift <em>Time Shift</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Time Shift</em>' attribute.
	 * @see #getTimeShift()
	 * @generated
	 */
	void setTimeShift(double value);

	/**
	 * Returns the value of the '<em><b>Keep Suspect Readings</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether readings that look like spikes or a stuck channel are fitted all the same.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Keep Suspect Readings</em>' attribute.
	 * @see #setKeepSuspectReadings(boolean)
	 * @see org.retroflux.model.RfxPackage#getRecordFile_KeepSuspectReadings()
	 * @generated
	 */
	boolean isKeepSuspectReadings();

	/**
	 * Sets the value of the '{@link org.retroflux.model.RecordFile#isKeepSuspectReadings <em>Keep Suspect Readings</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Keep Suspect Readings</em>' attribute.
	 * @see #isKeepSuspectReadings()
	 * @generated
	 */
	void setKeepSuspectReadings(boolean value);

} // RecordFile
