/**
 */
package org.retroflux.model.provider;


import java.util.Collection;
import java.util.List;

import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EStructuralFeature;

import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ViewerNotification;

import org.retroflux.model.LoadCase;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.RfxPackage;

/**
 * This is the item provider adapter for a {@link org.retroflux.model.LoadCase} object.
 * <!-- begin-user-doc -->
 * <!-- end-user-doc -->
 * @generated
 */
public class LoadCaseItemProvider extends NamedItemProvider {
	/**
	 * This constructs an instance from a factory and a notifier.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public LoadCaseItemProvider(AdapterFactory adapterFactory) {
		super(adapterFactory);
	}

	/**
	 * This returns the property descriptors for the adapted class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public List<IItemPropertyDescriptor> getPropertyDescriptors(Object object) {
		if (itemPropertyDescriptors == null) {
			super.getPropertyDescriptors(object);

		}
		return itemPropertyDescriptors;
	}

	/**
	 * This specifies how to implement {@link #getChildren} and is used to deduce an appropriate feature for an
	 * {@link org.eclipse.emf.edit.command.AddCommand}, {@link org.eclipse.emf.edit.command.RemoveCommand} or
	 * {@link org.eclipse.emf.edit.command.MoveCommand} in {@link #createCommand}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Collection<? extends EStructuralFeature> getChildrenFeatures(Object object) {
		if (childrenFeatures == null) {
			super.getChildrenFeatures(object);
			childrenFeatures.add(RfxPackage.Literals.LOAD_CASE__WAVE);
			childrenFeatures.add(RfxPackage.Literals.LOAD_CASE__INITIAL);
			childrenFeatures.add(RfxPackage.Literals.LOAD_CASE__BOUNDARIES);
			childrenFeatures.add(RfxPackage.Literals.LOAD_CASE__SOURCES);
			childrenFeatures.add(RfxPackage.Literals.LOAD_CASE__SCANS);
			childrenFeatures.add(RfxPackage.Literals.LOAD_CASE__RECORDS);
		}
		return childrenFeatures;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EStructuralFeature getChildFeature(Object object, Object child) {
		// Check the type of the specified child object and return the proper feature to use for
		// adding (see {@link AddCommand}) it as a child.

		return super.getChildFeature(object, child);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected boolean shouldComposeCreationImage() {
		return true;
	}

	/**
	 * This returns the label text for the adapted class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getText(Object object) {
		String label = ((LoadCase)object).getName();
		return label == null || label.length() == 0 ?
			getString("_UI_LoadCase_type") :
			getString("_UI_LoadCase_type") + " " + label;
	}


	/**
	 * This handles model notifications by calling {@link #updateChildren} to update any cached
	 * children and by creating a viewer notification, which it passes to {@link #fireNotifyChanged}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void notifyChanged(Notification notification) {
		updateChildren(notification);

		switch (notification.getFeatureID(LoadCase.class)) {
			case RfxPackage.LOAD_CASE__WAVE:
			case RfxPackage.LOAD_CASE__INITIAL:
			case RfxPackage.LOAD_CASE__BOUNDARIES:
			case RfxPackage.LOAD_CASE__SOURCES:
			case RfxPackage.LOAD_CASE__SCANS:
			case RfxPackage.LOAD_CASE__RECORDS:
				fireNotifyChanged(new ViewerNotification(notification, notification.getNotifier(), true, false));
				return;
		}
		super.notifyChanged(notification);
	}

	/**
	 * This adds {@link org.eclipse.emf.edit.command.CommandParameter}s describing the children
	 * that can be created under this object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected void collectNewChildDescriptors(Collection<Object> newChildDescriptors, Object object) {
		super.collectNewChildDescriptors(newChildDescriptors, object);

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.LOAD_CASE__WAVE,
				 RfxFactory.eINSTANCE.createWave()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.LOAD_CASE__INITIAL,
				 RfxFactory.eINSTANCE.createInitialState()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.LOAD_CASE__BOUNDARIES,
				 RfxFactory.eINSTANCE.createBoundary()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.LOAD_CASE__SOURCES,
				 RfxFactory.eINSTANCE.createSource()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.LOAD_CASE__SCANS,
				 RfxFactory.eINSTANCE.createScan()));

		newChildDescriptors.add
			(createChildParameter
				(RfxPackage.Literals.LOAD_CASE__RECORDS,
				 RfxFactory.eINSTANCE.createRecordFile()));
	}

}
